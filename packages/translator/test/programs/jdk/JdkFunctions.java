import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

public class JdkFunctions {

  private static final StringBuilder trace = new StringBuilder();

  private static void log(String text) {
    trace.append(text).append('\n');
  }

  private static void attempt(String label, Runnable action) {
    try {
      action.run();
      log(label + " passes");
    } catch (RuntimeException e) {
      log(label + " throws " + e.getClass().getName());
    }
  }

  enum Rank {
    LOW,
    HIGH,
  }

  record Item(String name, double price, Rank rank) implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      return name.compareTo(other.name);
    }
  }

  static class ByLength implements Comparator<String> {

    @Override
    public int compare(String a, String b) {
      return a.length() - b.length();
    }
  }

  private static Optional<Integer> half(int n) {
    return n % 2 == 0 ? Optional.of(n / 2) : Optional.empty();
  }

  private static String logged(String text) {
    log(text);
    return text;
  }

  private static void functions() {
    Function<Integer, Integer> twice = n -> n * 2;
    Function<Integer, Double> third = n -> n / 3.0;
    log(twice.andThen(third).apply(3) + " " + third.compose(twice).apply(6) + Function.<String>identity().apply("x"));
    BiFunction<Integer, Integer, Integer> sum = Integer::sum;
    log("" + sum.andThen(twice).apply(2147483647, 2) / 3);
    IntUnaryOperator next = n -> n + 1;
    IntPredicate even = n -> n % 2 == 0;
    log(
      next.andThen(next).applyAsInt(1) / 2 +
        " " +
        even
          .negate()
          .or(n -> n > 5)
          .and(n -> n < 9)
          .test(8)
    );
    Predicate<String> empty = String::isEmpty;
    Consumer<String> first = text -> log("first " + text);
    first.andThen(text -> log("second " + Predicate.not(empty).test(text))).accept("x");
    attempt("null", () -> empty.and(null));
  }

  private static void comparators() {
    List<Item> items = new ArrayList<>(
      List.of(new Item("b", 0.0, Rank.HIGH), new Item("c", -0.0, Rank.LOW), new Item("a", 0.0, Rank.LOW))
    );
    items.sort(Comparator.comparingDouble(Item::price).thenComparing(Item::name));
    log(items.toString());
    items.sort(Comparator.comparing(Item::rank).reversed().thenComparing(Item::name, Comparator.reverseOrder()));
    log(items.toString());
    items.sort(Comparator.naturalOrder());
    log(items + " " + Collections.min(items, Comparator.comparing(Item::price)));
    String[] words = { "ccc", null, "a", "bb" };
    Arrays.sort(words, Comparator.nullsLast(new ByLength().reversed()));
    log(Arrays.toString(words) + Comparator.<String>naturalOrder().compare("a", "d"));
    Integer[] numbers = { 1, 30, 4 };
    Arrays.sort(numbers, Collections.reverseOrder());
    log(Arrays.toString(numbers) + Arrays.binarySearch(numbers, 4, (a, b) -> b - a));
  }

  private static void optionals() {
    String absent = trace.isEmpty() ? "" : null;
    log(half(6).isPresent() + " " + half(3).isEmpty() + half(6).get() / 2 + half(3).orElse(-1) + half(3).orElse(null));
    log(
      half(8)
        .flatMap(JdkFunctions::half)
        .map(n -> n * 1.5)
        .filter(n -> n > 1)
        .orElseGet(() -> 0.0) + ""
    );
    log(
      Optional.of("there").orElse(logged("fallback")) +
        Optional.ofNullable(absent)
          .or(() -> Optional.of("other"))
          .get()
    );
    half(0).ifPresent(n -> log("zero " + n));
    half(1).ifPresentOrElse(n -> log("no"), () -> log("none"));
    attempt("get", () -> half(1).get());
    attempt("own", () -> half(1).orElseThrow(() -> new IllegalStateException("odd")));
    attempt("of", () -> Optional.of(absent));
  }

  public static String run() {
    trace.setLength(0);
    functions();
    comparators();
    optionals();
    return trace.toString();
  }
}
