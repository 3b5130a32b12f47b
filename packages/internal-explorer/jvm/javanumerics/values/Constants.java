package javanumerics.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What some code has to say about the values that matter to it. */
public final class Constants {

  private static final int MOST = 300;
  private static final int LONGEST_TEXT = 200;

  final List<BigDecimal> numbers = new ArrayList<>();
  final List<String> texts = new ArrayList<>();

  /** The classes that it names in {@code instanceof}. */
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

  private static <T> void addTo(List<T> list, T item) {
    if (list.size() < MOST && !list.contains(item)) list.add(item);
  }
}
