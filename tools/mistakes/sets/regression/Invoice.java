import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** An ordinary class, with an enum, a record and state. */
public final class Invoice {

  public enum Tier {
    BASIC,
    SILVER,
    GOLD,
    STAFF,
  }

  public enum Status {
    OPEN,
    PART_PAID,
    PAID,
  }

  public record Line(String item, int quantity, long cents) {
    public Line {
      Objects.requireNonNull(item);
      if (quantity < 1 || quantity > 999) throw new IllegalArgumentException("quantity");
      if (cents < 0 || cents > 10_000_000L) throw new IllegalArgumentException("price");
    }

    public long amount() {
      return quantity >= 12 ? cents * (quantity - 1) : cents * quantity;
    }
  }

  private final Tier tier;
  private final List<Line> lines = new ArrayList<>();
  private long paid;

  public Invoice() {
    this(Tier.BASIC);
  }

  public Invoice(Tier tier) {
    this.tier = Objects.requireNonNull(tier);
  }

  public static int percentOff(Tier tier) {
    return switch (tier) {
      case BASIC -> 0;
      case SILVER -> 5;
      case GOLD -> 10;
      case STAFF -> 35;
    };
  }

  public void add(Line line) {
    lines.add(Objects.requireNonNull(line));
  }

  public void add(String item, long cents) {
    add(new Line(item, 1, cents));
  }

  public boolean remove(String item) {
    return lines.removeIf(line -> line.item().equals(item));
  }

  public void pay(int cents) {
    if (cents <= 0) throw new IllegalArgumentException("payment");
    paid += cents;
  }

  public Tier getTier() {
    return tier;
  }

  public List<Line> lines() {
    return List.copyOf(lines);
  }

  public long subtotal() {
    return lines.stream().mapToLong(Line::amount).sum();
  }

  public BigDecimal total() {
    return BigDecimal.valueOf(subtotal() * (100 - percentOff(tier)), 4).setScale(2, RoundingMode.HALF_UP);
  }

  public Status status() {
    if (paid == 0) return Status.OPEN;
    return paid >= subtotal() ? Status.PAID : Status.PART_PAID;
  }

  public Optional<Line> dearest() {
    return lines.stream().reduce((best, line) -> line.cents() > best.cents() ? line : best);
  }
}
