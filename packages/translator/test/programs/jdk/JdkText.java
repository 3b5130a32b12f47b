import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

public class JdkText {

  private static final StringBuilder trace = new StringBuilder();

  private static void log(String text) {
    trace.append(text).append('\n');
  }

  private static void attempt(String label, Runnable action) {
    try {
      action.run();
      log(label + " passes");
    } catch (RuntimeException e) {
      log(label + " throws " + e.getClass().getName());
    }
  }

  private static void strings() {
    String text = " Hello, wörld ";
    log(
      text.trim() +
        text.indexOf('l') +
        text.indexOf("l", 4) +
        text.lastIndexOf('l', 5) +
        text.charAt(1) +
        text.substring(8).strip() +
        text.replace('l', 'L') +
        text.replace("l", "$&")
    );
    log(
      text.compareTo("a") +
        " " +
        text.hashCode() +
        text.contains(new StringBuilder("ll")) +
        text.startsWith("H", 1) +
        text.equalsIgnoreCase(null) +
        "ab".repeat(2) +
        text.codePointAt(9) / 2
    );
    log(
      String.valueOf(1.0f) +
        String.valueOf('c') +
        String.valueOf(new char[] { 'a', 'b' }) +
        String.join("-", "a", "b") +
        new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
    );
    log(
      String.format("%5d|%-6.2f|%s|%s|%c|%x|%b|%,d%n", 42, 2.675, 1.0f, null, 'c', (byte) -1, true, 1234567L) +
        "%s and %s".formatted(2.0, List.of(1.0, 2.0)) +
        String.format(Locale.GERMANY, "%.1f", 1.25f)
    );
    String pattern = text.isEmpty() ? "" : "%s %s %d";
    log(String.format(pattern, 1.0, 'x', 3) + String.format(pattern, new Object[] { 1f, "y", 4L }));
    attempt("format", () -> String.format(pattern, 1, 2, 3.0));
    attempt("substring", () -> text.substring(5, 2));
  }

  private static void characters() {
    char letter = 'q';
    log(
      Character.toUpperCase(letter) +
        "" +
        Character.toUpperCase((int) letter) +
        Character.isDigit(letter) +
        Character.isLetter(0x4e00) +
        Character.digit(letter, 36) / 4 +
        Character.forDigit(11, 16) +
        Character.getNumericValue('7')
    );
    log(
      Character.toString(0x1f600) +
        Character.toChars(0x1f600).length +
        Character.compare(letter, 'a') +
        Character.hashCode(letter) +
        (int) Character.MAX_VALUE +
        Character.isWhitespace(' ') +
        Character.valueOf(letter).compareTo('b') +
        (Character.toLowerCase('Q') + 1)
    );
  }

  private static void builders() {
    StringBuilder builder = new StringBuilder(4)
      .append(1.0)
      .append('c')
      .append(2L)
      .append(0.1f)
      .append((Object) null)
      .append(new char[] { 'x' })
      .appendCodePoint(65);
    builder.insert(0, 2.0f).insert(1, 'i').reverse().deleteCharAt(0).replace(0, 1, "__").setCharAt(2, '!');
    log(
      builder +
        " " +
        builder.length() / 2 +
        builder.indexOf("c") +
        builder.charAt(3) +
        builder.substring(4) +
        builder.isEmpty() +
        builder.compareTo(new StringBuilder("z")) +
        new StringBuilder('a').length()
    );
    attempt("index", () -> builder.charAt(99));
  }

  private static void arrays() {
    int[] numbers = { 3, 1, 2 };
    Arrays.sort(numbers);
    System.arraycopy(numbers, 0, numbers, 1, 2);
    char[] letters = new char[2];
    Arrays.fill(letters, 'z');
    log(
      Arrays.toString(Arrays.copyOf(numbers, 4)) +
        Arrays.binarySearch(numbers, 2) +
        Arrays.hashCode(numbers) +
        Arrays.toString(letters) +
        Arrays.binarySearch(letters, 'a') +
        Arrays.equals(numbers, numbers.clone())
    );
    log(
      Arrays.toString(Arrays.copyOf(new boolean[0], 2)) +
        Arrays.toString(Arrays.copyOfRange(new Double[] { 1.0, 2.0 }, 1, 3)) +
        Arrays.hashCode(new String[] { "a", null })
    );
    double[][] grid = { { 1, 2 }, null };
    log(
      Arrays.deepToString(grid) +
        Arrays.deepEquals(grid, new double[][] { { 1, 2 }, null }) +
        Arrays.deepToString(new Float[][] { { 1f } }) +
        Arrays.deepEquals(new String[][] { { "a" } }, new String[][] { { "b" } })
    );
    log(
      Arrays.equals(new Object[] { List.of(1), 2.0 }, new Object[] { List.of(1), 2.0 }) +
        " " +
        Arrays.equals(new Integer[] { 1 }, new Long[] { 1L })
    );
    attempt("copy", () -> System.arraycopy(numbers, 2, numbers, 0, 2));
  }

  private static void objects() {
    String absent = null;
    log(
      Objects.hash(1, 2.0, "x", null, 'c', 3L) +
        " " +
        Objects.equals(absent, "a") +
        Objects.toString(absent) +
        Objects.requireNonNullElse(absent, "other") +
        Objects.hashCode(1.5) +
        Objects.checkIndex(1, 2)
    );
    attempt("require", () -> Objects.requireNonNull(absent, "absent"));
    Exception outer = new IllegalStateException(new ArithmeticException("inner"));
    log(outer + " " + outer.getMessage() + outer.getCause().getCause() + new RuntimeException().getMessage());
  }

  public static String run() {
    trace.setLength(0);
    strings();
    characters();
    builders();
    arrays();
    objects();
    return trace.toString();
  }
}
