public class Conversions {

  interface Printer {
    default String print(long value) {
      return "" + value;
    }
  }

  static class Tagged implements Printer {

    final String tag;

    <T> Tagged(T tag) {
      this.tag = "" + tag;
    }

    @Override
    public String print(long value) {
      return tag + Printer.super.print(0xc6a4a7935bd1e995L);
    }
  }

  sealed interface Result<T> {}

  record Found<T>(T value) implements Result<T> {}

  static double bare(boolean isFloat, float small, long large) {
    return isFloat ? small : large;
  }

  static double bracketed(boolean isFloat, float small, long large) {
    double sum = 0;
    sum += 1.0 * (isFloat ? small : large);
    return sum;
  }

  static int halved(Result<Integer> result) {
    return result instanceof Found<Integer>(var value) ? value / 2 : 0;
  }

  static String both(boolean first, boolean second) {
    return first + " " + second;
  }

  static String angled(int a, int b) {
    return both(a < b, a > (b + 1.0) * 2) + (a << (a > (b + 1.0) * 2 ? 1 : 2));
  }

  public static String run() {
    String text = bare(false, 1, 16777217) + " " + bracketed(false, 1, 16777217) + " " + new Tagged(1.0).print(0);
    text +=
      "\n" + (int) 1e20 + " " + (byte) 300.7 + " " + (char) 65.9 + " " + (long) Float.NaN + " " + (float) 16777217L;
    try {
      text += halved(new Found<>(7));
      text += ((Tagged) null).tag;
    } catch (NullPointerException e) {
      text += " no tag";
    }
    return text + angled(1, 2);
  }
}
