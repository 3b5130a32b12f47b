import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The stock of one article, valued first in, first out. */
public final class Stockroom {

  private final Deque<Lot> lots = new ArrayDeque<>();
  private final List<Integer> movements = new ArrayList<>();
  private long onHand;

  public void receive(int units, int unitCents) {
    if (units < 1 || unitCents < 0) throw new IllegalArgumentException("bad delivery");
    lots.addLast(new Lot(units, unitCents));
    log(units);
  }

  /** Returns the cost of the units that leave. */
  public long issue(int units) {
    if (units < 1) throw new IllegalArgumentException("bad order");
    if (units > onHand) throw new IllegalStateException("only " + onHand + " in stock");
    long cost = 0;
    int wanted = units;
    while (wanted > 0) {
      Lot oldest = lots.getFirst();
      int taken = Math.min(wanted, oldest.units);
      cost += (long) taken * oldest.unitCents;
      oldest.units -= taken;
      wanted -= taken;
      if (oldest.units == 0) lots.removeFirst();
    }
    log(-units);
    return cost;
  }

  public long onHand() {
    return onHand;
  }

  public int lotCount() {
    return lots.size();
  }

  public BigDecimal averageCost() {
    if (onHand == 0) return BigDecimal.ZERO.setScale(2);
    long cents = 0;
    for (Lot lot : lots) cents += (long) lot.units * lot.unitCents;
    return BigDecimal.valueOf(cents, 2).divide(BigDecimal.valueOf(onHand), 2, RoundingMode.HALF_EVEN);
  }

  /** Returns the last twenty movements, the newest first. */
  public List<Integer> recentMovements() {
    List<Integer> newestFirst = new ArrayList<>();
    for (int each : movements) newestFirst.add(0, each);
    return newestFirst;
  }

  private void log(int change) {
    onHand += change;
    movements.add(change);
    if (movements.size() > 20) movements.remove(0);
  }
}

final class Lot {

  int units;
  final int unitCents;

  Lot(int units, int unitCents) {
    this.units = units;
    this.unitCents = unitCents;
  }
}
