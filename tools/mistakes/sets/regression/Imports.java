import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Cleans and checks the text fields of an imported customer file. */
public final class Imports {

  private Imports() {}

  public static String reference(String field) {
    String text = field.trim();
    if (text.isEmpty()) throw new IllegalArgumentException("blank reference");
    return text.length() > 35 ? text.substring(0, 32) + "..." : text;
  }

  public static int columnCount(String line) {
    return line.split(";").length;
  }

  public static String quoted(String cell) {
    boolean isPlain = cell.indexOf(',') < 0 && cell.indexOf('"') < 0 && cell.indexOf('\n') < 0;
    return isPlain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  public static String greeting(String template, String name) {
    if (template == null || name == null) return "";
    return template.replace("{name}", name);
  }

  public static int quantity(String field) {
    try {
      return Math.max(0, Integer.parseInt(field));
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  public static double weightInKilos(String field) {
    if (field.endsWith("kg")) return Double.parseDouble(field.substring(0, field.length() - 2));
    if (field.endsWith("lb")) return Double.parseDouble(field.substring(0, field.length() - 2)) * 0.45359237;
    throw new IllegalArgumentException("no unit");
  }

  public static boolean isCardNumber(String field) {
    String digits = field.replace(" ", "");
    if (!digits.matches("[0-9]{13,19}")) return false;
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(digits.length() - 1 - i) - '0';
      if (i % 2 == 1) digit *= 2;
      sum += digit > 9 ? digit - 9 : digit;
    }
    return sum % 10 == 0;
  }

  public static String checkDigits(String country, String account) {
    if (!country.matches("[A-Z]{2}")) throw new IllegalArgumentException("country");
    if (!account.matches("[0-9A-Z]{1,30}")) throw new IllegalArgumentException("account");
    int rest = 0;
    for (char c : (account + country + "00").toCharArray()) {
      int value = Character.digit(c, 36);
      rest = (rest * (value > 9 ? 100 : 10) + value) % 97;
    }
    return String.format(Locale.ROOT, "%02d", 98 - rest);
  }

  public static int compareVersions(String left, String right) {
    String[] ours = left.split("\\.", -1);
    String[] theirs = right.split("\\.", -1);
    for (int i = 0; i < Math.max(ours.length, theirs.length); i++) {
      int a = i < ours.length ? Integer.parseInt(ours[i]) : 0;
      int b = i < theirs.length ? Integer.parseInt(theirs[i]) : 0;
      if (a != b) return a < b ? -1 : 1;
    }
    return 0;
  }

  public static String searchKey(String name) {
    return name.replaceAll("\\s+", "-").replace("&", "and");
  }

  public static List<String> settings(String query) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : query.split("&")) {
      int at = pair.indexOf('=');
      if (at > 0) values.put(pair.substring(0, at), pair.substring(at + 1));
    }
    List<String> lines = new ArrayList<>();
    values.forEach((key, value) -> lines.add(key + ": " + value));
    return lines;
  }

  public static List<String> commonestTags(List<String> tags) {
    Map<String, Integer> counts = new TreeMap<>();
    for (String tag : tags) if (tag != null) counts.merge(tag, 1, Integer::sum);
    List<String> ranked = new ArrayList<>(counts.keySet());
    ranked.sort((a, b) -> counts.get(b) - counts.get(a));
    return new ArrayList<>(ranked.subList(0, Math.min(10, ranked.size())));
  }
}
