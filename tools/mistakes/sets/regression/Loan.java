import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A loan that is charged interest month by month, at rates that may change. */
public final class Loan extends Ledger {

  private final TreeMap<Integer, Integer> basisPoints = new TreeMap<>();
  private int month;
  private int missed;
  private boolean hasPaid;

  public Loan(long cents, int yearlyBasisPoints) {
    if (cents <= 0) throw new IllegalArgumentException("principal");
    changeRate(0, yearlyBasisPoints);
    post("principal", BigDecimal.valueOf(cents, 2));
  }

  public void changeRate(int fromMonth, int yearlyBasisPoints) {
    if (fromMonth < month) throw new IllegalArgumentException("month has passed");
    if (yearlyBasisPoints < 0 || yearlyBasisPoints > 3600) throw new IllegalArgumentException("rate");
    basisPoints.put(fromMonth, yearlyBasisPoints);
  }

  public void repay(long cents) {
    BigDecimal amount = BigDecimal.valueOf(cents, 2);
    if (cents <= 0 || amount.compareTo(balance()) > 0) throw new IllegalArgumentException("repayment");
    post("repayment", amount.negate());
    hasPaid = true;
  }

  public void closeMonth() {
    if (balance().signum() == 0) throw new IllegalStateException("settled");
    post("interest", Charges.interest(balance(), basisPoints.floorEntry(month).getValue()));
    missed = hasPaid ? 0 : missed + 1;
    if (missed >= 3) post("late fee", Charges.lateFee(balance()));
    if (++month % 12 == 0) post("yearly fee", new BigDecimal("15.00"));
    hasPaid = false;
  }

  public int getMonth() {
    return month;
  }
}

abstract class Ledger {

  private final Map<String, BigDecimal> totals = new TreeMap<>();
  private BigDecimal balance = BigDecimal.ZERO;

  final void post(String heading, BigDecimal amount) {
    if (amount.signum() == 0) return;
    totals.merge(heading, amount, BigDecimal::add);
    balance = balance.add(amount);
  }

  public BigDecimal balance() {
    return balance;
  }

  public List<String> statement() {
    List<String> lines = new ArrayList<>();
    totals.forEach((heading, total) -> lines.add(heading + " " + total.toPlainString()));
    return lines;
  }
}

final class Charges {

  private static final BigDecimal LEAST_FEE = new BigDecimal("5.00");
  private static final BigDecimal MOST_FEE = new BigDecimal("750.00");

  private Charges() {}

  static BigDecimal interest(BigDecimal balance, int basisPoints) {
    return balance
      .multiply(BigDecimal.valueOf(basisPoints))
      .divide(BigDecimal.valueOf(120000), 2, RoundingMode.HALF_EVEN);
  }

  static BigDecimal lateFee(BigDecimal balance) {
    BigDecimal fee = balance.movePointLeft(2).setScale(2, RoundingMode.DOWN);
    if (fee.compareTo(LEAST_FEE) < 0) return LEAST_FEE.min(balance);
    return fee.min(MOST_FEE);
  }
}
