import java.math.BigDecimal;
import java.math.RoundingMode;

/** Fifteen small methods whose branches hang on constants, strings and related arguments. */
public final class Tariffs {

  private Tariffs() {}

  public static int shippingCents(int orderCents) {
    return orderCents < 7500 ? 495 : 0;
  }

  public static long tax(long income) {
    if (income <= 250000L) return income / 5;
    return 50001L + (income - 250000L) / 2;
  }

  public static boolean isBargain(double price) {
    return price > 0 && price < 49.99;
  }

  public static int decimals(String currency) {
    if ("JPY".equals(currency)) return 0;
    return "KWD".equals(currency) ? 3 : 2;
  }

  public static int zone(String country) {
    switch (country) {
      case "Germany":
      case "France":
        return 1;
      case "Switzerland":
        return 2;
      default:
        return 3;
    }
  }

  public static int voucher(String code) {
    if (code.startsWith("VIP-") && code.length() > 10) return 20;
    return code.endsWith("-STAFF") ? 10 : 0;
  }

  public static String change(int paid, int price) {
    if (paid - price == 50) return "one coin";
    return paid < price ? "short" : "coins";
  }

  public static boolean overlaps(long start, long end, long otherStart, long otherEnd) {
    return start < otherEnd && otherStart < end;
  }

  public static boolean needsPallet(int boxes, int gramsEach) {
    return (long) boxes * gramsEach + 350 > 31500;
  }

  public static int daysInYear(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 366 : 365;
  }

  public static BigDecimal fee(BigDecimal amount) {
    return amount.compareTo(new BigDecimal("1234.56")) >= 0 ? BigDecimal.ZERO : new BigDecimal("2.50");
  }

  public static BigDecimal half(long cents) {
    return BigDecimal.valueOf(cents, 2).divide(BigDecimal.valueOf(2L), 2, RoundingMode.HALF_EVEN);
  }

  public static int instalment(int cents, int months) {
    if (months < 1 || months > 84) throw new IllegalArgumentException("months: " + months);
    return cents / months;
  }

  public static int band(char grade) {
    return grade >= 'A' && grade <= 'F' ? grade - 'A' : -1;
  }

  public static int seats(Integer booked, int spare) {
    if (booked == null) return spare;
    return booked * 3 + 7 == 1000 ? 0 : booked + spare;
  }
}
