import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Identifiers, text and rankings of a library's catalogue. */
public final class Catalogue {

  public record Title(String name, int loans) {}

  private Catalogue() {}

  public static boolean isIsbn10(String text) {
    String digits = text.replace("-", "");
    if (digits.length() != 10) return false;
    int sum = 0;
    for (int i = 0; i < 10; i++) {
      char c = digits.charAt(i);
      if (c >= '0' && c <= '9') sum += (10 - i) * (c - '0');
      else if (c == 'X' && i == 9) sum += 10;
      else return false;
    }
    return sum % 11 == 0;
  }

  public static String csvField(String text) {
    boolean needsQuotes = text.contains(",") || text.contains("\"") || text.contains("\n");
    return needsQuotes ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
  }

  public static int authorCount(String authors) {
    return authors.split(";").length;
  }

  public static String displayName(String name) {
    String trimmed = name == null ? "" : name.trim();
    return trimmed.isEmpty() ? "Anonymous" : trimmed;
  }

  public static String spineLabel(String title) {
    return title.length() <= 40 ? title : title.substring(0, 37) + "...";
  }

  public static String cardNumber(int branch, int serial) {
    return String.format("%02d-%06d", branch, serial);
  }

  public static String ordinal(int edition) {
    if (edition < 1) throw new IllegalArgumentException("no such edition");
    if (edition % 100 >= 11 && edition % 100 <= 13) return edition + "th";
    return (
      edition +
      switch (edition % 10) {
        case 1 -> "st";
        case 2 -> "nd";
        case 3 -> "rd";
        default -> "th";
      }
    );
  }

  public static List<Integer> distinctYears(List<Integer> years) {
    return new ArrayList<>(new TreeSet<>(years));
  }

  public static String tagSummary(List<String> tags) {
    Map<String, Integer> counts = new TreeMap<>();
    for (String tag : tags) counts.merge(tag, 1, Integer::sum);
    return counts.toString();
  }

  public static List<String> mostBorrowed(List<Title> titles) {
    List<Title> ranked = new ArrayList<>(titles);
    ranked.sort(Comparator.comparingInt(Title::loans).reversed());
    return ranked.stream().limit(10).map(Title::name).toList();
  }

  public static int[] ranks(int[] scores) {
    int[] ranks = new int[scores.length];
    for (int i = 0; i < scores.length; i++) {
      ranks[i] = 1;
      for (int other : scores) if (other > scores[i]) ranks[i]++;
    }
    return ranks;
  }

  public static int loanDays(Map<String, Integer> overrides, String category) {
    Integer days = overrides.get(category == null ? "general" : category);
    return days != null ? days : 21;
  }
}
