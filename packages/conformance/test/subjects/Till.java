import java.util.*;

/** Objects, collections and changes in place, beside members that differ from run to run. */
public final class Till {

  public enum Kind {
    FOOD,
    DRINK,
  }

  public record Sale(Kind kind, int cents) {
    public Sale {
      if (cents < 0 || cents > 100_000) throw new IllegalArgumentException("cents");
    }
  }

  private static int made;
  private final int serial = ++made;
  private final long openedAt = System.currentTimeMillis();
  private final List<Sale> sales = new ArrayList<>();
  private int total;

  public void add(Sale sale) {
    sales.add(sale);
    total += sale.cents();
  }

  public void undo() {
    if (!sales.isEmpty()) total -= sales.remove(sales.size() - 1).cents();
  }

  public int total() {
    return total;
  }

  public boolean isBusy() {
    return sales.size() >= 64;
  }

  public List<Sale> sales() {
    return Collections.unmodifiableList(sales);
  }

  public Optional<Sale> last() {
    return sales.isEmpty() ? Optional.empty() : Optional.of(sales.get(sales.size() - 1));
  }

  public Map<Kind, Integer> countOf(Set<Kind> kinds) {
    Map<Kind, Integer> counts = new HashMap<>();
    for (Sale sale : sales) if (kinds.contains(sale.kind())) counts.merge(sale.kind(), 1, Integer::sum);
    return counts;
  }

  public int serial() {
    return serial;
  }

  public long openedOnDay() {
    return openedAt / 86_400_000;
  }

  public int tag() {
    return sales.stream().map(Sale::kind).findFirst().orElse(Kind.FOOD).hashCode();
  }

  public static void reverse(LinkedList<String> names) {
    Collections.reverse(names);
  }

  public static void clearDiagonal(int[][] rows) {
    for (int i = 0; i < rows.length; i++) if (i < rows[i].length) rows[i][i] = 0;
  }

  public static int least(int[] values) {
    return values == null ? 0 : Arrays.stream(values).min().orElse(0);
  }
}
