import java.util.*;

/** Its branches lie in a superclass, a helper and a comparator. The helper has more, which it never reaches. */
public class Fee extends Charge {

  public static long fee(long cents) {
    return Rules.apply(cents);
  }

  public static List<Integer> sorted(List<Integer> amounts) {
    List<Integer> copy = new ArrayList<>(amounts);
    copy.sort(new ZeroLast());
    return copy;
  }

  public static int waived(String code) {
    return Rules.isWaived(code) ? half(2) : 0;
  }

  static int half(int cents) {
    return cents / 2;
  }

  static int audit(int cents) {
    return cents + 1;
  }
}
