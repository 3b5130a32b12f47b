package javanumerics.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The tokens of lists, sets and maps: a head with a count, then the members, with a blank between each. */
public final class Containers {

  /** Before {@code Set} or {@code Map}, it says that the members stand in the order in which Java walks them. */
  private static final String ORDERED = "Ordered";

  private Containers() {}

  /** Returns {@code List}, {@code Set} or {@code Map}, or null if a token is no container. */
  public static String kindOf(String token) {
    int start = token.startsWith(ORDERED) ? ORDERED.length() : 0;
    if (token.startsWith("List:", start)) return "List";
    if (token.startsWith("Set:", start)) return "Set";
    return token.startsWith("Map:", start) ? "Map" : null;
  }

  /** Returns how many members or entries a container has. */
  public static int sizeOf(String token) {
    int end = token.indexOf(' ');
    return Integer.parseInt(token.substring(token.indexOf(':') + 1, end < 0 ? token.length() : end));
  }

  /** Returns how many tokens make an entry of a container of this kind. */
  static int widthOf(String kind) {
    return kind.equals("Map") ? 2 : 1;
  }

  /** Returns the members of a container. A map's are key, value, key, value... */
  static List<String> membersOf(String token) {
    Iterator<String> words = Arrays.asList(token.split(" ")).iterator();
    return membersAfter(words.next(), words);
  }

  private static List<String> membersAfter(String head, Iterator<String> words) {
    List<String> members = new ArrayList<>();
    for (int left = sizeOf(head) * widthOf(kindOf(head)); left > 0; left--) {
      StringJoiner member = new StringJoiner(" ");
      String word = words.next();
      member.add(word);
      if (kindOf(word) != null) membersAfter(word, words).forEach(member::add);
      members.add(member.toString());
    }
    return members;
  }

  /** Returns the container of these tokens. Those of a set or a map are sorted, unless their order is to be kept. */
  public static String tokenOf(String kind, List<String> members, boolean keepsOrder) {
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < members.size(); i += widthOf(kind)) {
      entries.add(
        members
          .subList(i, i + widthOf(kind))
          .stream()
          .map(Containers::asMember)
          .collect(Collectors.joining(" "))
      );
    }
    boolean isList = kind.equals("List");
    if (!isList && !keepsOrder) Collections.sort(entries);
    boolean isMarked = !isList && keepsOrder && entries.size() > 1;
    entries.add(0, (isMarked ? ORDERED : "") + kind + ":" + entries.size());
    return String.join(" ", entries);
  }

  private static String asMember(String token) {
    return kindOf(token) != null || token.indexOf(' ') < 0 ? token : token.replace(" ", Text.escape(' '));
  }

  /** Whether Java promises the order of a collection or a map. It asks the spliterator, which a wrapper passes on. */
  static boolean promisesOrder(Object container) {
    if (sortsItself(container)) return true;
    Collection<?> members = container instanceof Map ? ((Map<?, ?>) container).keySet() : (Collection<?>) container;
    return members.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }

  /** Whether a container has an order of its own, whichever way it was filled. */
  static boolean sortsItself(Object container) {
    return (
      container instanceof SortedMap ||
      container instanceof SortedSet ||
      container instanceof EnumMap ||
      container instanceof EnumSet
    );
  }
}
