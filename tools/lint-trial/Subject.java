import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

/** The fields and arrays that a random method works on, and a record of what it does. subject.ts is its twin. */
public class Subject {

  byte small = -100;
  int count = 2147483646;
  long total = 1L << 62;
  float ratio = 0.75f;
  char grade = '\uffff';
  final String word = "7a\u00e9\uffff";
  char[] letters = { '\0', '0', 'z', '\uffff' };
  byte[] bytes = { -128, -1, 0, 127 };
  byte[] octets = { -128, -1, 5, 127 };
  short[] shorts = { -32768, -1, 300, 32767 };
  char[] chars = { 0, 65, 40000, 65535 };
  int[] ints = { -2147483648, -7, 0, 2147483647 };
  int[] words = { -2147483648, -1, 16777217, 2147483647 };
  int[][] grid = { ints.clone(), words.clone(), { 1, 2, 3, 4 }, { -1, -2, -3, -4 } };
  long[] longs = { Long.MIN_VALUE, -1, 3, Long.MAX_VALUE };
  long[] wides = { Long.MIN_VALUE, 0, 9007199254740993L, Long.MAX_VALUE };
  float[] floats = { -0.0f, 0.25f, 16777216f, -3.5f };
  float[] samples = { 1.5f, -1024f, 16777216f, 0f };
  double[] doubles = { 0.1, -2.5, 1e18, 3 };
  String text = "";
  private int ticks;
  private final StringBuilder seen = new StringBuilder();

  int tick() {
    return ticks++;
  }

  Subject self() {
    ticks++;
    return this;
  }

  long longOf(long value) {
    seen.append(value).append("n ");
    return value;
  }

  char charOf(char value) {
    seen
      .append('\'')
      .append((int) value)
      .append("' ");
    return value;
  }

  float floatOf(float value) {
    doubleOf(value);
    return value;
  }

  double doubleOf(double value) {
    seen.append(Long.toHexString(Double.doubleToLongBits(value))).append(' ');
    return value;
  }

  private void show(Object value) {
    if (value instanceof Long whole) longOf(whole);
    else if (value instanceof Character unit) charOf(unit);
    else doubleOf(((Number) value).doubleValue());
  }

  void threw(String exception) {
    seen.append(exception).append(' ');
  }

  /** Returns all that was shown, and the state. It uses no reflection, since the translator's trial translates it. */
  String outcome() {
    doubleOf(ticks);
    doubleOf(small);
    doubleOf(count);
    longOf(total);
    doubleOf(ratio);
    for (byte value : bytes) doubleOf(value);
    for (byte value : octets) doubleOf(value);
    for (short value : shorts) doubleOf(value);
    for (char value : chars) doubleOf(value);
    for (int value : ints) doubleOf(value);
    for (int value : words) doubleOf(value);
    for (int[] row : grid) for (int value : row) doubleOf(value);
    for (long value : longs) longOf(value);
    for (long value : wides) longOf(value);
    for (float value : floats) doubleOf(value);
    for (float value : samples) doubleOf(value);
    for (double value : doubles) doubleOf(value);
    charOf(grade);
    for (char value : letters) charOf(value);
    for (char unit : text.toCharArray()) {
      seen.append(unit > 32 && unit < 127 ? String.valueOf(unit) : "<" + (int) unit + ">");
    }
    return seen.toString();
  }

  private String outcomeOf(Method method, String[] row) throws IllegalAccessException {
    try {
      show(
        method.invoke(
          null,
          this,
          Byte.valueOf(row[0]),
          Short.valueOf(row[1]),
          (char) Integer.parseInt(row[2]),
          Integer.valueOf(row[3]),
          Long.valueOf(row[4]),
          Float.valueOf(row[5]),
          Double.valueOf(row[6])
        )
      );
    } catch (InvocationTargetException thrown) {
      threw(thrown.getCause().getClass().getSimpleName());
    }
    return outcome();
  }

  /** Prints the outcome of each line of a file: a class, its method and seven arguments. */
  public static void main(String[] args) throws Exception {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] parts = line.split(" ", 3);
      Method method = Class.forName(parts[0]).getDeclaredMethod(
        parts[1],
        Subject.class,
        byte.class,
        short.class,
        char.class,
        int.class,
        long.class,
        float.class,
        double.class
      );
      System.out.println(new Subject().outcomeOf(method, parts[2].split(" ")));
    }
  }
}
