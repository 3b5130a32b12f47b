import java.util.Comparator;

final class ZeroLast implements Comparator<Integer> {

  @Override
  public int compare(Integer a, Integer b) {
    return Boolean.compare(isZero(a), isZero(b));
  }

  private static boolean isZero(int amount) {
    return amount == 0;
  }
}
