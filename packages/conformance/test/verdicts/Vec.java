import java.util.Random;
import java.util.SplittableRandom;

/** A mutable vector with a shared constant, a time of birth, and methods that draw from three kinds of generator. */
@SuppressWarnings("rawtypes")
public class Vec implements Comparable {

  public static final Vec ZERO = new Vec(0, 0);
  private static final Random RANDOM = new Random();
  private static final SplittableRandom SEEDED = new SplittableRandom(1);

  private final long born = System.nanoTime();
  public int x;
  public int y;

  public Vec(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public static Vec random() {
    return new Vec(RANDOM.nextInt(), 0);
  }

  public void randomize() {
    x = RANDOM.nextInt(100);
  }

  public void jitter() {
    y += SEEDED.nextInt(1000);
  }

  public void scramble() {
    x ^= new Object().hashCode();
  }

  public long born() {
    return born;
  }

  public int dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public Vec add(Vec other) {
    x += other.x;
    y += other.y;
    return this;
  }

  public void copyTo(Vec target) {
    target.x = x;
    target.y = y;
  }

  @Override
  public int compareTo(Object other) {
    return Integer.compare(y, ((Vec) other).y);
  }
}
