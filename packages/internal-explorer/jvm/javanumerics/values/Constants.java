package javanumerics.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What some code has to say about the values that matter to it. */
public final class Constants {

  private static final int MOST = 300;
  private static final int LONGEST_TEXT = 200;
  private static final int LONGEST_SEPARATOR = 2;

  final List<BigDecimal> numbers = new ArrayList<>();
  final List<String> texts = new ArrayList<>();
  private final Set<Integer> shiftedSizes = new HashSet<>();

  /** The classes that it casts a parameter to, or tests one for. */
  public final Set<String> parameterClasses = new TreeSet<>();

  /** Those, and the other classes that it names in {@code instanceof}. */
  public final Set<String> testedClasses = new TreeSet<>();

  public boolean testsForNull;

  public void add(Object constant) {
    String text = constant.toString();
    if (constant instanceof String && text.length() <= LONGEST_TEXT) addTo(texts, text);
    // A string may be a BigDecimal's literal.
    if (
      (constant instanceof Number || constant instanceof String) &&
      text.matches("-?\\d{1,40}(\\.\\d{1,40})?([eE]-?\\d{1,3})?")
    ) {
      addTo(numbers, new BigDecimal(text));
    }
  }

  /** Returns the texts that are short enough to be separators. */
  public List<String> separators() {
    return texts
      .stream()
      .filter(text -> !text.isEmpty() && text.length() <= LONGEST_SEPARATOR)
      .collect(Collectors.toList());
  }

  /** Notes a shift by a constant, since {@code i >> 6} is how code says that its blocks have 64 members. */
  public void addShift(int distance) {
    if (distance > 0 && distance < Short.SIZE) shiftedSizes.add(1 << distance);
  }

  /** Returns the whole numbers in a range, any of which may be the size of a block or a limit on a count. */
  public SortedSet<Integer> sizes(int least, int greatest) {
    TreeSet<Integer> sizes = new TreeSet<>(shiftedSizes);
    for (BigDecimal number : numbers) {
      if (number.scale() == 0 && number.precision() < 10) sizes.add(number.intValue());
    }
    return sizes.subSet(least, true, greatest, true);
  }

  private static <T> void addTo(List<T> list, T item) {
    if (list.size() < MOST && !list.contains(item)) list.add(item);
  }
}
