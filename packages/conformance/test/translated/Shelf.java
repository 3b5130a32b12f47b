import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Has each kind of member that a translation gives another name or form. */
public class Shelf {

  public enum Side {
    LEFT,
    RIGHT,
  }

  public enum Size {
    SMALL(1),
    LARGE(5);

    public static final Size DEFAULT = LARGE;
    private final int units;

    Size(int units) {
      this.units = units;
    }

    public int units() {
      return units;
    }
  }

  public static class Full extends RuntimeException {

    private static final long serialVersionUID = 1;
    private final int count;

    Full(int count) {
      this.count = count;
    }

    @Override
    public String getMessage() {
      return "full at " + count;
    }
  }

  public static class Wide extends Shelf {

    public final int size = 7;

    public Wide(int size) {
      super(size);
    }

    @Override
    public int fit(int width) {
      return width & 3;
    }
  }

  public static final String name = "shelf";
  public final int size;

  public Shelf(int size) {
    this.size = size;
  }

  public Shelf(double share) {
    this.size = share > 0.5 ? 1 : 0;
  }

  public static Shelf wide(int size) {
    return new Wide(size);
  }

  public int size() {
    return ~size;
  }

  public int fit(int width) {
    if (width > 100) throw new Full(width);
    return width & size;
  }

  public double fit(double width) {
    return width / 2;
  }

  public static int half(int value) {
    return value / 2;
  }

  public static double half(double value) {
    return value / 2;
  }

  public static int count(ArrayList<String> names) {
    return names.size();
  }

  public static int count(String[] names) {
    return ~names.length;
  }

  public static boolean isSeven(Integer value) {
    return value != null && value == 7;
  }

  public static boolean hasZero(Long[] values) {
    for (Long value : values) if (value != null && value == 0) return true;
    return false;
  }

  public static int firstHash(List<Double> values) {
    return values.isEmpty() ? 0 : values.get(0).hashCode();
  }

  public static boolean hasOne(Map<String, Integer> counts) {
    return counts.containsValue(1);
  }

  public static int length(String text) {
    return text.length();
  }

  public static void halve(int[] values) {
    for (int i = 0; i < values.length; i++) values[i] /= 2;
  }

  public static void halve(double[] values) {
    for (int i = 0; i < values.length; i++) values[i] /= 2;
  }

  public static int xor(int... values) {
    int all = 0;
    for (int value : values) all ^= value;
    return all;
  }

  public static Side other(Side side) {
    return side == Side.LEFT ? Side.RIGHT : Side.LEFT;
  }

  public static Size larger(Size size) {
    return size == null ? Size.SMALL : Size.LARGE;
  }
}
