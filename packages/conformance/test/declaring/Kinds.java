import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Its ports are right only on the kinds of array that they declare. */
public class Kinds {

  private final int[] counts;

  public Kinds(int[] counts) {
    this.counts = counts == null ? new int[0] : counts;
  }

  public int[] counts() {
    return counts;
  }

  public void shrink() {
    halve(counts);
  }

  public static void halve(int[] values) {
    if (values == null) return;
    for (int i = 0; i < values.length; i++) values[i] /= 2;
  }

  public static void halveRows(int[][] rows) {
    if (rows == null) return;
    for (int[] row : rows) halve(row);
  }

  public static void halveAll(List<int[]> rows) {
    if (rows == null) return;
    for (int[] row : rows) halve(row);
  }

  public static int unsignedSum(byte[] bytes) {
    int sum = 0;
    if (bytes != null) for (byte b : bytes) sum += b & 0xff;
    return sum;
  }

  public static byte[] inverted(byte[] bytes) {
    if (bytes == null) return null;
    byte[] result = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) result[i] = (byte) ~bytes[i];
    return result;
  }

  public static void shift(char[] text, char by) {
    if (text == null) return;
    for (int i = 0; i < text.length; i++) text[i] += by;
  }

  public static char next(char c) {
    return (char) (c + 1);
  }

  public static Map<Character, Integer> tally(char[] text) {
    Map<Character, Integer> tally = new HashMap<>();
    if (text != null) for (char c : text) tally.merge(c, 1, Integer::sum);
    return tally;
  }

  public static int xor(int... values) {
    int result = 0;
    if (values != null) for (int value : values) result ^= value;
    return result;
  }
}
