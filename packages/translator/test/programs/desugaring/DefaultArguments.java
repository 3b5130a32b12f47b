public class DefaultArguments {

  private static final int USUAL_SCALE = 2;
  private final long unit;

  public DefaultArguments() {
    this(10);
  }

  public DefaultArguments(long unit) {
    this.unit = unit;
  }

  public long scale(long amount) {
    return scale(amount, USUAL_SCALE);
  }

  public long scale(long amount, int times) {
    return amount * times * unit;
  }

  public static String run() {
    return new DefaultArguments().scale(3) + " " + new DefaultArguments(2).scale(3, 5);
  }
}
