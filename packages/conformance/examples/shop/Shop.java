import java.math.BigDecimal;
import java.math.RoundingMode;

/** Three small methods that are easy to port wrongly. */
public final class Shop {
  private Shop() {}

  /** Returns which partition holds a key. */
  public static int partition(String key, int partitions) {
    int hash = 0x9747b28c;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * 0x5bd1e995;
      hash ^= hash >>> 15;
    }
    return Math.floorMod(hash, partitions);
  }

  /** Returns the whole percentage that a part makes up. */
  public static int percentBucket(int part, int whole) {
    return (int) ((float) part / whole * 100f);
  }

  /** Returns an amount in cents, as text, with banker's rounding. */
  public static String price(double amount) {
    return new BigDecimal(amount).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
  }
}
