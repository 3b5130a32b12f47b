public class Overloads {

  /** The distance from zero. */
  public static int abs(int x) {
    return x < 0 ? -x : x;
  }

  public static long abs(long x) {
    return x < 0 ? -x : x;
  }

  public static double abs(double x) {
    return x < 0 ? -x : x;
  }

  public static int sum(int... values) {
    int sum = 0;
    for (int value : values) sum += value;
    return sum;
  }

  private static class Base {

    String take(Object value) {
      return "object";
    }

    private String secret() {
      return "base";
    }

    String reveal() {
      return secret();
    }
  }

  private static class Derived extends Base {

    String take(String value) {
      return "string";
    }

    @Override
    String take(Object value) {
      return "derived " + super.take(value);
    }

    String secret() {
      return "derived";
    }
  }

  public static String run() {
    Derived derived = new Derived();
    Base base = derived;
    String numbers = abs(Integer.MIN_VALUE) + " " + abs((long) Integer.MIN_VALUE) + " " + abs(-1f) + " " + abs('a');
    return (
      numbers +
      "\n" +
      base.take("s") +
      derived.take("s") +
      derived.reveal() +
      derived.secret() +
      sum() +
      sum(1) +
      sum(new int[] { 2, 3 })
    );
  }
}
