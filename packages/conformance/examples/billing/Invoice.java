import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

public class Invoice {

  public enum Customer {
    RETAIL,
    TRADE,
    CHARITY,
  }

  public record Line(int quantity, int unitCents) {}

  private static final BigDecimal WITH_TAX = new BigDecimal("1.075");

  private final long number;
  private final Customer customer;
  private final List<Line> lines = new ArrayList<>();

  public Invoice(long number, Customer customer) {
    this.number = number;
    this.customer = customer;
  }

  public void add(int quantity, int unitCents) {
    if (quantity <= 0) throw new IllegalArgumentException("Not a quantity: " + quantity);
    lines.add(new Line(quantity, unitCents));
  }

  public List<Line> lines() {
    return new ArrayList<>(lines);
  }

  public long subtotalCents() {
    long sum = 0;
    for (Line line : lines) sum += line.quantity() * line.unitCents();
    return sum;
  }

  public int discountPercent() {
    if (customer == Customer.CHARITY) return 15;
    return customer == Customer.TRADE && subtotalCents() >= 250000 ? 8 : 0;
  }

  public BigDecimal total() {
    long net = subtotalCents() - (subtotalCents() * discountPercent()) / 100;
    return BigDecimal.valueOf(net, 2).multiply(WITH_TAX).setScale(2, RoundingMode.HALF_EVEN);
  }

  public String summary() {
    int reference = new Random(number).nextInt(1000000);
    return String.format("%06d: %,.2f after %s off", reference, total(), discountPercent() / 100.0);
  }
}
