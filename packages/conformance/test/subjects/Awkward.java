package sample;

import java.util.List;

/** Methods that must not wreck a recording. */
public class Awkward {
  private static int calls;

  public static int hangs(int n) {
    while (n == 1) Thread.onSpinWait();
    return n;
  }

  public static int exits(int n) {
    if (n == 1) System.exit(0);
    return n;
  }

  public static int prints(int n) throws Exception {
    System.out.println("1\tint:5");
    return n + System.in.read() + 1;
  }

  public static int overflowsStack(boolean forever) {
    return forever ? overflowsStack(true) + 1 : 0;
  }

  public static int counts(int n) {
    return calls++;
  }

  public static String[] pair(char c, Long n) {
    return new String[] {c + ",", n == null ? null : n.toString()};
  }

  public static int twice(int n) {
    return 2 * n;
  }

  public static long twice(long n) {
    return 2 * n;
  }

  public static int size(List<String> items) {
    return items.size();
  }

  public static void nothing() {}
}
