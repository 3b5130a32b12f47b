import java.math.BigDecimal;
import java.math.RoundingMode;

/** Interest on a balance in cents, compounded monthly, with the odd days on a 360-day year. */
public class Interest {

  public static String statement(long cents, int basisPoints, short days) {
    BigDecimal rate = BigDecimal.valueOf(basisPoints).divide(
      BigDecimal.valueOf(12 * 10000),
      10,
      RoundingMode.HALF_EVEN
    );
    BigDecimal balance = BigDecimal.valueOf(cents, 2);
    int months = Math.min(days / 30, 120);
    for (int month = 0; month < months; month++) {
      balance = balance.add(balance.multiply(rate).setScale(2, RoundingMode.HALF_UP));
    }
    long oddDays = (cents * basisPoints * (days % 30)) / (360 * 10000);
    long fee = Math.max(250, Math.round(cents * 0.0015));
    double yearly = (StrictMath.pow(1 + basisPoints / 120000.0, 12) - 1) * 100;
    BigDecimal due = balance.add(BigDecimal.valueOf(oddDays - fee).divide(BigDecimal.valueOf(100)));
    return String.format("%,.2f due in %s months, %.3f%% a year", due, months, yearly) + " (" + yearly + ")";
  }
}
