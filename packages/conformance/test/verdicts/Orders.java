import java.util.*;
import java.util.stream.Collectors;

/** Three orders that Java promises, one that it hands to the port, and three that it leaves open. */
public final class Orders {

  public record Tag(String word) {}

  private Orders() {}

  public static Map<Integer, Integer> sorted(List<Integer> keys) {
    Map<Integer, Integer> map = new TreeMap<>();
    for (int key : keys) map.put(key, 1);
    return Collections.unmodifiableMap(map);
  }

  public static Set<String> linked(List<String> words) {
    return new LinkedHashSet<>(words);
  }

  public static Collection<Integer> keys(List<Integer> keys) {
    return sorted(keys).keySet();
  }

  public static int least(TreeMap<Integer, Integer> map) {
    return map.isEmpty() ? 0 : map.firstEntry().getValue();
  }

  public static List<String> distinct(List<String> words) {
    return new ArrayList<>(new HashSet<>(words));
  }

  public static List<Tag> tags(List<String> words) {
    return distinct(words).stream().map(Tag::new).toList();
  }

  public static String joined(List<String> words) {
    return String.join("+", words.stream().collect(Collectors.toSet()));
  }
}
