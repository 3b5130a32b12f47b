package javanumerics.drafting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javanumerics.calls.Text;

/**
 * The only classes of the JDK, values and collections aside, that are ever made up as arguments, or
 * looked into.
 */
final class JdkObjects {

  /** The calls that build one, each with the values of its first argument where not any will do. */
  static final Map<String, List<String>> BUILDERS = new LinkedHashMap<>();

  /** The names of each class's accessors. */
  static final Map<String, List<String>> ACCESSORS = new HashMap<>();

  static {
    for (String name : Arrays.asList("US", "GERMANY", "FRANCE"))
      builder("java.util.Locale." + name + ":java.util.Locale");
    builder("java.util.Currency.getInstance(String):java.util.Currency", "USD", "EUR", "JPY", "KWD");
    builder("java.util.Random.new(long):java.util.Random");
    builder("java.util.SplittableRandom.new(long):java.util.SplittableRandom");
    builder("java.util.UUID.new(long,long):java.util.UUID");
    builder("java.util.BitSet.valueOf(long[]):java.util.BitSet");
    builder("java.util.Date.new(long):java.util.Date");
    builder("java.util.Comparator.naturalOrder():java.util.Comparator");
    builder("java.util.stream.IntStream.of(int[]):java.util.stream.IntStream");
    builder("java.util.stream.LongStream.of(long[]):java.util.stream.LongStream");
    builder("java.util.stream.DoubleStream.of(double[]):java.util.stream.DoubleStream");
    builder("java.lang.StringBuilder.new(String):java.lang.StringBuilder");
    builder("java.lang.StringBuffer.new(String):java.lang.StringBuffer");
    builder("java.text.DecimalFormat.new(String):java.text.DecimalFormat", "0", "#,##0.00", "0.###E0");
    builder("java.text.FieldPosition.new(int):java.text.FieldPosition");
    builder("java.text.ParsePosition.new(int):java.text.ParsePosition");
    builder("java.time.LocalDate.ofEpochDay(long):java.time.LocalDate");
    builder("java.time.Instant.ofEpochMilli(long):java.time.Instant");
    builder("java.time.Duration.ofSeconds(long):java.time.Duration");
    builder("java.nio.charset.Charset.forName(String):java.nio.charset.Charset", "UTF-8", "ISO-8859-1", "UTF-16LE");
    builder("java.nio.ByteBuffer.wrap(byte[]):java.nio.ByteBuffer");
    builder("java.io.ByteArrayInputStream.new(byte[]):java.io.ByteArrayInputStream");
    builder("java.io.StringReader.new(String):java.io.StringReader");
    builder("java.security.MessageDigest.getInstance(String):java.security.MessageDigest", "MD5", "SHA-1", "SHA-256");

    for (String name : "lang.StringBuilder lang.StringBuffer util.UUID util.BitSet time.LocalDate time.LocalDateTime time.Instant time.Duration".split(
      " "
    )) {
      accessors("java." + name, "toString");
    }
    accessors("java.util.Locale", "toLanguageTag");
    accessors("java.util.Currency", "getCurrencyCode");
    accessors("java.util.Random", "nextInt");
    accessors("java.util.SplittableRandom", "nextInt");
    accessors("java.util.Date", "getTime");
    accessors("java.util.DoubleSummaryStatistics", "getCount", "getSum", "getMin", "getMax");
    accessors("java.util.Map$Entry", "getKey", "getValue");
    accessors("java.text.DecimalFormat", "toPattern");
    accessors("java.text.ParsePosition", "getIndex", "getErrorIndex");
    accessors("java.nio.ByteBuffer", "remaining");
    accessors("java.security.MessageDigest", "digest");
  }

  private JdkObjects() {}

  private static void builder(String signature, String... firstArguments) {
    List<String> tokens = new ArrayList<>();
    for (String argument : firstArguments) tokens.add(Text.quote(argument));
    BUILDERS.put(signature, tokens);
  }

  private static void accessors(String className, String... names) {
    ACCESSORS.put(className, Arrays.asList(names));
  }
}
