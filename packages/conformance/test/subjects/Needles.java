import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/** Each method has a branch that inputs made from its types alone would never reach. */
public final class Needles {

  private static final Map<String, Integer> DIGITS = Map.of("JPY", 0, "KWD", 3);

  public static int atInt(int n) {
    return n < 7500 ? 1 : 2;
  }

  public static int atLong(long n) {
    return n < 250000L ? 1 : 2;
  }

  public static int atDouble(double x) {
    return x < 49.99 ? 1 : 2;
  }

  public static int atDecimal(BigDecimal x) {
    return x.compareTo(new BigDecimal("1234.50")) < 0 ? 1 : 2;
  }

  public static int atText(String code) {
    return "EUR".equals(code) ? 1 : 2;
  }

  public static int atLabel(String code) {
    if (code == null || code.length() < 3) return 0;
    switch (code.substring(1, 3)) {
      case "DE":
        return 1;
      case "FR":
        return 2;
      default:
        return 3;
    }
  }

  public static int atKey(String code) {
    return code == null ? -1 : DIGITS.getOrDefault(code.trim(), 2);
  }

  public static int atPattern(String code) {
    return code != null && code.matches("[A-Z]{2}-\\d{4}(/x)?") ? code.length() : 0;
  }

  public static int atDifference(int paid, int price) {
    return price > 1000 && paid - price == 50 ? 1 : 2;
  }

  public static int atProduct(int count, long cents) {
    return count > 2 && count * cents + 17 >= 9_000_017L ? 1 : 2;
  }

  public static int atRemainder(int n) {
    return n % 9973 == 4242 ? 1 : 2;
  }

  public static int atBoth(int a, long b) {
    return a == 123456 && b * 3 == 999_999_999L ? 1 : 2;
  }

  public static int atLength(byte[] data, int offset, int length) {
    return data != null && offset > 0 && length > 130 && length <= data.length - offset ? 1 : 2;
  }

  public static long atTie(int cents) {
    return BigDecimal.valueOf(cents).multiply(new BigDecimal("0.0837")).setScale(0, RoundingMode.HALF_EVEN).longValue();
  }
}
