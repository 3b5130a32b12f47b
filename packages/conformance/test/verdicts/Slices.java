import java.util.*;

/** A port by hand checks none of these indexes. */
public class Slices {

  private final List<Integer> items = new ArrayList<>();

  public void push(int item) {
    items.add(item);
  }

  public int first() {
    return items.get(0);
  }

  public int size() {
    return items.size();
  }

  public static int sum(int[] values, int length) {
    if (values == null) return 0;
    if (length < 0) throw new IllegalArgumentException("length");
    int sum = 0;
    for (int i = 0; i < length; i++) sum += values[i];
    return sum;
  }
}
