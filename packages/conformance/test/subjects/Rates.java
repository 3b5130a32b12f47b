import java.util.HashMap;
import java.util.Map;

/** Static state of each kind: a setting, a cache, a counter and a total that nothing sets back. */
public final class Rates {

  public static final int FIRST_RATE = 5;
  public static final String UNIT = "%";

  private static final Map<Integer, Integer> SQUARES = new HashMap<>();
  private static int rate = 5;
  private static int lookups;
  private static long total;

  public static void setRate(int newRate) {
    rate = newRate;
  }

  public static int tax(int x) {
    return x * rate;
  }

  public static int square(int x) {
    lookups++;
    return SQUARES.computeIfAbsent(x, key -> key * key);
  }

  public static int lookups() {
    return lookups;
  }

  public static void deposit(int amount) {
    total += amount;
  }

  public static long totalPlus(int x) {
    return total + x;
  }
}
