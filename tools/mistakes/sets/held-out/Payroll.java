import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** The parts of a payslip. */
public final class Payroll {

  public enum Frequency {
    WEEKLY,
    FORTNIGHTLY,
    SEMI_MONTHLY,
    MONTHLY,
  }

  private Payroll() {}

  public static long weeklyGross(int minutes, int centsPerHour) {
    if (minutes < 0 || minutes > 7 * 24 * 60) throw new IllegalArgumentException("minutes out of range: " + minutes);
    int overtime = Math.max(0, minutes - 2400);
    long base = ((long) (minutes - overtime) * centsPerHour) / 60;
    return base + ((long) overtime * centsPerHour * 3) / 120;
  }

  public static long perPeriod(long annualCents, Frequency frequency) {
    int periods = switch (frequency) {
      case WEEKLY -> 52;
      case FORTNIGHTLY -> 26;
      case SEMI_MONTHLY -> 24;
      case MONTHLY -> 12;
    };
    return annualCents / periods;
  }

  public static int roundedPunch(int minuteOfShift) {
    return Math.floorDiv(minuteOfShift + 7, 15) * 15;
  }

  public static int rotaDay(int day, int firstDay, int cycleDays) {
    return Math.floorMod(day - firstDay, cycleDays);
  }

  public static BigDecimal pension(BigDecimal gross, double percent) {
    return gross.multiply(BigDecimal.valueOf(percent)).movePointLeft(2).setScale(2, RoundingMode.HALF_UP);
  }

  public static long socialSecurity(long yearToDateCents, long grossCents) {
    if (yearToDateCents < 0 || grossCents < 0) throw new IllegalArgumentException("negative pay");
    long taxable = Math.min(grossCents, Math.max(0, 16_860_000 - yearToDateCents));
    return (taxable * 62 + 500) / 1000;
  }

  public static float leaveAccrued(int daysWorked, float hoursPerDay) {
    return daysWorked * hoursPerDay * 0.1207f;
  }

  public static int mileageCents(double miles) {
    double first = Math.min(miles, 10_000);
    return (int) (first * 45 + (miles - first) * 25);
  }

  public static int noticeWeeks(int monthsEmployed, boolean onProbation) {
    if (monthsEmployed < 1) return 0;
    if (onProbation || monthsEmployed < 24) return 1;
    return Math.min(12, monthsEmployed / 12);
  }

  public static String payslipLine(String label, double amount) {
    return String.format(Locale.US, "%-12s%10.2f", label, amount);
  }

  public static int minutesOf(String clock) {
    int colon = clock.indexOf(':');
    if (colon < 0) throw new IllegalArgumentException("no colon");
    int hours = Integer.parseInt(clock.substring(0, colon));
    int minutes = Integer.parseInt(clock.substring(colon + 1));
    if (hours < 0 || hours > 23 || minutes < 0 || minutes > 59) throw new IllegalArgumentException("no such time");
    return hours * 60 + minutes;
  }

  public static long[] shareTips(long cents, int staff) {
    if (staff < 1 || staff > 200) throw new IllegalArgumentException("staff out of range");
    long[] shares = new long[staff];
    long left = cents % staff;
    for (int i = 0; i < staff; i++) shares[i] = cents / staff + (i < Math.abs(left) ? Long.signum(left) : 0);
    return shares;
  }
}
