import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;

/** Answers one kind of question, named by the first argument, for each line of input. Fields are tab-separated. */
public class Probe {

  public static void main(String[] args) throws IOException {
    var out = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    List<String> codes = Arrays.asList(args).subList(1, args.length);
    for (String line; (line = in.readLine()) != null; ) {
      out.print(String.join("\t", answer(args[0], line, codes)) + "\n");
    }
    out.flush();
  }

  static List<String> answer(String question, String line, List<String> codes) {
    Locale locale = localeOf(line);
    return switch (question) {
      case "available" -> Arrays.stream(NumberFormat.getAvailableLocales()).map(Probe::key).toList();
      case "style" -> style(locale);
      case "numerals" -> numerals(locale);
      case "sample" -> List.of(String.format(locale, "%,.1f", 1234567.5));
      case "symbols" -> codes
        .stream()
        .map(code -> Currency.getInstance(code).getSymbol(locale))
        .toList();
      case "currency" -> currency(line);
      case "region" -> region(line);
      default -> throw new IllegalArgumentException(question);
    };
  }

  /** Reads a tag, or three parts between commas, which need not be well formed. */
  @SuppressWarnings("deprecation") // JDK 17 has no Locale.of.
  static Locale localeOf(String line) {
    String[] parts = line.split(",");
    return parts.length == 3 ? new Locale(parts[0], parts[1], parts[2]) : Locale.forLanguageTag(line);
  }

  static String key(Locale locale) {
    String parts = String.join("-", locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant());
    return parts.replaceAll("-+", "-").replaceAll("-$", "");
  }

  /** The signs come from formatted samples, because their getters hide the direction marks around them. */
  static List<String> style(Locale locale) {
    var symbols = new DecimalFormatSymbols(locale);
    var fields = new ArrayList<String>();
    fields.add("" + symbols.getZeroDigit());
    fields.add("" + symbols.getDecimalSeparator());
    fields.add("" + symbols.getGroupingSeparator());
    fields.add("" + symbols.getMonetaryDecimalSeparator());
    fields.add("" + symbols.getMonetaryGroupingSeparator());
    fields.add("" + symbols.getPatternSeparator());
    for (String sign : List.of("-", "%", "\u2030"))
      fields.add(new DecimalFormat(sign + "0", symbols).getPositivePrefix());
    fields.addAll(List.of(symbols.getExponentSeparator(), symbols.getInfinity(), symbols.getNaN()));
    fields.add(pattern(NumberFormat.getNumberInstance(locale)));
    fields.add(pattern(NumberFormat.getPercentInstance(locale)));
    fields.add(currencyPattern(locale));
    fields.add(accountingPattern(locale));
    return fields;
  }

  /** An ill-formed locale can take no extension, and so has no such pattern. */
  static String accountingPattern(Locale locale) {
    try {
      return currencyPattern(new Locale.Builder().setLocale(locale).setUnicodeLocaleKeyword("cf", "account").build());
    } catch (IllformedLocaleException illFormed) {
      return "";
    }
  }

  static String pattern(NumberFormat format) {
    return ((DecimalFormat) format).toPattern();
  }

  /** The factory fits the fraction to the region's currency. This undoes that. */
  static String currencyPattern(Locale locale) {
    return pattern(NumberFormat.getCurrencyInstance(locale)).replaceAll("0(\\.0+)?", "0.00");
  }

  /** The zero, the decimal and grouping separators and the group size, as `String.format` shows them. */
  static List<String> numerals(Locale locale) {
    String sample = String.format(locale, "%,.1f", 10000.0);
    String whole = sample.substring(0, sample.length() - 2);
    String separator = whole.replaceAll("\\p{Nd}", "");
    int size = separator.isEmpty() ? 0 : whole.length() - 1 - whole.lastIndexOf(separator.charAt(0));
    String zero = sample.substring(sample.length() - 1);
    return List.of(zero, "" + sample.charAt(whole.length()), size == 0 ? "" : "" + separator.charAt(0), "" + size);
  }

  static List<String> currency(String code) {
    try {
      Currency currency = Currency.getInstance(code);
      return List.of("" + currency.getDefaultFractionDigits(), "" + currency.getNumericCode());
    } catch (IllegalArgumentException unknown) {
      return List.of();
    }
  }

  /** The region's currency, or "null" if it has none, or nothing if Java does not know the region. */
  static List<String> region(String code) {
    try {
      return List.of("" + Currency.getInstance(new Locale.Builder().setRegion(code).build()));
    } catch (IllegalArgumentException unknown) {
      return List.of();
    }
  }
}
