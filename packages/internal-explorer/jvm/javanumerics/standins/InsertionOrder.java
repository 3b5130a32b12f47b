package javanumerics.standins;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** Stands in for the collectors that make a hash table, with one that keeps the order of insertion as JavaScript's do. */
public final class InsertionOrder {

  private InsertionOrder() {}

  public static <T> Collector<T, ?, Set<T>> toSet() {
    return Collectors.toCollection(LinkedHashSet::new);
  }

  public static <T, K, V> Collector<T, ?, Map<K, V>> toMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends V> value
  ) {
    return toMap(key, value, (first, second) -> {
      throw new IllegalStateException("Duplicate key");
    });
  }

  public static <T, K, V> Collector<T, ?, Map<K, V>> toMap(
    Function<? super T, ? extends K> key,
    Function<? super T, ? extends V> value,
    BinaryOperator<V> merge
  ) {
    return Collectors.toMap(key, value, merge, LinkedHashMap::new);
  }

  public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> key) {
    return groupingBy(key, Collectors.toList());
  }

  public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
    Function<? super T, ? extends K> key,
    Collector<? super T, A, D> group
  ) {
    return Collectors.groupingBy(key, LinkedHashMap::new, group);
  }
}
