/** A fault in any of these shows only on a long input, after many calls, or for a rare character. */
public class Blocks {

  private final int[] ring = new int[300];
  private int count;

  public void add(int value) {
    ring[count++ % ring.length] = value;
  }

  public int sum() {
    int sum = 0;
    for (int value : ring) sum += value;
    return sum;
  }

  public static int digest(byte[] data) {
    int digest = 0;
    for (int i = 0; data != null && i < data.length; i++) digest += data[i] * (1 + i / 1024);
    return digest;
  }

  public static int weight(String name) {
    return name == null || name.isBlank() ? 0 : 1;
  }

  public static boolean isPaid(String status) {
    return "paid".equalsIgnoreCase(status);
  }

  public static boolean isSame(String a, String b) {
    return a != null && a.equalsIgnoreCase(b);
  }
}
