import java.util.stream.DoubleStream;

/** The last bit of these functions grows, decides a branch, and goes into a static table. */
public final class Waves {

  private static final double[] TABLE = DoubleStream.iterate(2.5, x -> x + 0.37)
    .limit(3000)
    .map(Math::sin)
    .toArray();

  private Waves() {}

  public static double third(double x) {
    return Math.sin(x) + x / 3.0;
  }

  public static double chaos(double x) {
    for (int i = 0; i < 60; i++) x = 3.9 * Math.cos(x) + Math.pow(1.1, x) / 7 + Math.cbrt(x);
    return x;
  }

  public static boolean isEven(double x) {
    return Double.doubleToLongBits(Math.exp(x) + Math.tan(x) + Math.tanh(x) + Math.log10(x) + Math.log(x)) % 2 == 0;
  }

  public static double looked(int index) {
    return TABLE[Math.floorMod(index, TABLE.length)];
  }
}
