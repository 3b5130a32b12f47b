import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

public class JdkMaps {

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

  enum Size {
    SMALL,
    LARGE,
  }

  private static long fibonacci(Map<Integer, Long> known, int n) {
    return n < 2 ? n : known.computeIfAbsent(n, k -> fibonacci(known, k - 1) + fibonacci(known, k - 2));
  }

  private static void basics() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String word : List.of("a", "b", "a", "c")) counts.merge(word, 1, Integer::sum);
    counts.put("d", counts.getOrDefault("d", 6) + 1);
    log(counts + " " + counts.get("z") + counts.put("a", 9) + counts.remove("b") + counts.putIfAbsent("e", 5));
    log(counts.containsKey("a") + " " + counts.containsValue(7) + counts.size() + " " + counts.hashCode());
    for (Map.Entry<String, Integer> entry : counts.entrySet()) log(entry.getKey() + entry.getValue() / 2);
    for (int count : counts.values()) log("value " + count / 2);
    for (String key : counts.keySet()) counts.put(key, counts.get(key) * 1000000000);
    counts.forEach((key, count) -> log(key + count / 7));
    List<Map.Entry<String, Integer>> ranked = new ArrayList<>(counts.entrySet());
    ranked.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
    log(ranked.toString());
    counts.compute("n", (key, old) -> old == null ? 1 : old + 1);
    counts.computeIfPresent("a", (key, old) -> null);
    log(counts.entrySet() + " " + new ArrayList<>(counts.keySet()));
    attempt("unbox", () -> log("" + (counts.get("absent") + 1)));
    attempt("recursion", () -> fibonacci(new HashMap<>(), 5));
    Map<Size, List<Double>> groups = new LinkedHashMap<>();
    groups.computeIfAbsent(Size.LARGE, size -> new ArrayList<>()).add(2.0);
    log(groups + " " + groups.get(Size.SMALL));
  }

  private static void views() {
    Map<Long, String> names = new LinkedHashMap<>();
    Set<Long> keys = names.keySet();
    Collection<String> values = names.values();
    Map<Long, String> view = Collections.unmodifiableMap(names);
    for (long key = 0; key < 5; key++) names.put(key, "n" + (key % 2));
    keys.remove(0L);
    values.remove("n1");
    names.entrySet().removeIf(entry -> entry.getKey() == 4);
    log(keys + " " + values + view + view.get(2L) + view.size() + keys.equals(Set.of(2L, 3L)) + view.equals(names));
    attempt("add", () -> keys.add(9L));
    attempt("put", () -> view.put(9L, ""));
    attempt("through", () -> view.keySet().remove(2L));
    attempt("replace", () -> {
      for (long key : keys) {
        names.remove(key);
        names.put(key + 10, "");
      }
    });
    Map<String, Double> rates = Map.of("a", 1.0, "b", 2.5);
    log(rates.get("a") + " " + rates.getOrDefault("c", 0.0) / 2);
    attempt("null key", () -> rates.get(null));
    attempt("clear", () -> rates.clear());
    attempt("twice", () -> Map.of("a", 1, "a", 2));
    attempt("empty", () -> Collections.<String, String>emptyMap().remove("a"));
  }

  private static void sets() {
    Set<Character> seen = new LinkedHashSet<>();
    for (char letter : "banana".toCharArray()) log(letter + " " + seen.add(letter));
    log(seen + " " + seen.contains('n') + seen.remove('b') + seen.size() + " " + seen.hashCode());
    Set<Integer> numbers = new LinkedHashSet<>(new ArrayList<>(List.of(3, 1, 3, 2)));
    attempt("last", () -> {
      for (int n : numbers) if (n == 2) numbers.remove(n);
    });
    attempt("first", () -> {
      for (int n : numbers) numbers.remove(n);
    });
    log(numbers + " " + new HashSet<>(numbers).equals(numbers));
    attempt("fixed", () -> Set.of(1).add(2));
    attempt("twice", () -> Set.of(1, 1));
  }

  public static String run() {
    trace.setLength(0);
    basics();
    views();
    sets();
    return trace.toString();
  }
}
