import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;

public class JdkLists {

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

  record Point(int x, int y) {}

  private static void basics() {
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < 5; i++) numbers.add(i * 10);
    numbers.remove(1);
    numbers.remove(Integer.valueOf(30));
    numbers.add(1, 7);
    log(
      numbers + " " + numbers.set(0, 2147483647) + " " + (numbers.get(0) + numbers.get(1)) + " " + numbers.get(1) / 2
    );
    log(numbers.contains(7) + " " + numbers.indexOf(40) + " " + numbers.lastIndexOf(3) + " " + numbers.hashCode());
    log(numbers.addAll(numbers) + " " + numbers.removeIf(n -> n > 30) + " " + numbers + " " + numbers.add(1));
    log(numbers.getFirst() + " " + numbers.getLast() + " " + numbers.removeLast() + " " + numbers.removeFirst());
    log(
      numbers.equals(List.of(20, 7, 20)) + " " + numbers.containsAll(List.of(7, 20)) + " " + Collections.max(numbers)
    );
    numbers.retainAll(Set.of(20));
    numbers.forEach(n -> log("each " + n / 3));
    attempt("get", () -> numbers.get(9));
    attempt("insert", () -> numbers.add(-1, 0));
    numbers.clear();
    attempt("first", () -> numbers.getFirst());
    attempt("capacity", () -> new ArrayList<String>(numbers.size() - 1));
  }

  private static void elements() {
    List<Double> doubles = new ArrayList<>(List.of(1.0, -0.0, Double.NaN, 0.5));
    log(doubles.contains(0.0) + " " + doubles.indexOf(Double.NaN) + " " + doubles);
    Collections.sort(doubles);
    Collections.reverse(doubles);
    log(doubles.toString());
    List<Point> points = new ArrayList<>(4);
    points.add(new Point(1, 2));
    points.add(null);
    log(points.contains(new Point(1, 2)) + " " + points.indexOf(null) + " " + points.remove(new Point(1, 2)) + points);
    List<String> words = Arrays.asList("pear", "Fig", "apple");
    words.sort(null);
    String[] copy = words.toArray(new String[0]);
    log(String.join("/", words) + Arrays.toString(copy) + words.toArray().length);
    Collections.shuffle(words, new Random(3));
    Collections.swap(words, 0, 2);
    attempt("shuffle", () -> Collections.shuffle(List.of(1, 2), new Random(3)));
    Collection<String> some = words;
    log(some + " " + some.size() + some.contains("Fig") + some.isEmpty());
    List<Character> letters = new ArrayList<>();
    for (char letter : "hey".toCharArray()) letters.add(letter);
    long total = 0;
    for (long value : List.of(1L << 62, 1L << 62)) total += value;
    log(letters + " " + letters.contains('e') + total);
  }

  private static void restrictions() {
    String[] array = { "b", "a" };
    List<String> backing = new ArrayList<>(List.of("b", "a"));
    List<List<String>> lists = List.of(
      List.of("b", "a"),
      Collections.unmodifiableList(backing),
      Arrays.asList(array),
      Arrays.asList("b", "a"),
      Collections.emptyList(),
      Collections.singletonList("b"),
      List.copyOf(backing)
    );
    backing.add("c");
    for (List<String> list : lists) {
      attempt("add", () -> list.add("x"));
      attempt("set", () -> list.set(0, "z"));
      attempt("sort", () -> list.sort(null));
      attempt("remove absent", () -> list.remove("absent"));
      attempt("remove at", () -> list.remove(0));
      attempt("clear", () -> list.clear());
      attempt("contains null", () -> list.contains(null));
      log(list + " " + list.size() + list.contains("a"));
    }
    log(Arrays.toString(array));
  }

  private static void walks() {
    for (int victim = 0; victim < 3; victim++) {
      int removed = victim;
      List<Integer> list = new ArrayList<>(List.of(0, 1, 2));
      attempt("remove " + victim, () -> {
        for (Integer n : list) if (n == removed) list.remove(n);
      });
    }
    List<Integer> list = new ArrayList<>(List.of(1, 2, 3, 4));
    attempt("swap", () -> {
      for (int n : list) {
        list.add(n);
        list.remove(0);
      }
    });
    attempt("grow", () -> list.forEach(n -> list.add(n)));
    Iterator<Integer> iterator = list.iterator();
    attempt("early", () -> iterator.remove());
    while (iterator.hasNext()) if (iterator.next() % 2 == 0) iterator.remove();
    attempt("late", () -> iterator.next());
    List<Integer> squares = new ArrayList<>();
    for (int n : list) squares.add(n * n);
    log(list + " " + squares.size());
  }

  private static void deques() {
    Deque<Integer> stack = new ArrayDeque<>();
    stack.push(1);
    stack.push(2);
    stack.addLast(9);
    stack.add(7);
    stack.offerFirst(5);
    log(
      stack +
        " " +
        stack.pop() / 2 +
        stack.peek() +
        stack.pollLast() +
        stack.contains(9) +
        stack.remove(9) +
        stack.size()
    );
    log(stack.equals(new ArrayDeque<>(stack)) + " " + new ArrayList<>(stack).equals(stack));
    for (int n : stack) log("deep " + n);
    attempt("null", () -> stack.push(null));
    stack.clear();
    attempt("pop", () -> stack.pop());
    Queue<String> queue = new LinkedList<>(List.of("a"));
    queue.offer(null);
    log(queue.remove() + queue + queue.poll() + queue.poll() + queue.isEmpty());
  }

  public static String run() {
    trace.setLength(0);
    deques();
    basics();
    elements();
    restrictions();
    walks();
    return trace.toString();
  }
}
