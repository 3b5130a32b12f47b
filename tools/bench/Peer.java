import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** Prints the median nanoseconds that a task takes for each line of the input, after a warm-up. */
public final class Peer {

  private static volatile double sink;

  public static void main(String[] args) throws Exception {
    String[] texts = new String(System.in.readAllBytes()).split("\n");
    Pattern integer = Pattern.compile("[+-]?[0-9]+");
    Pattern floating = Pattern.compile(args[1]);
    ToDoubleFunction<String> task = switch (args[0]) {
      case "parseDouble" -> Double::parseDouble;
      case "sortByCatching" -> Peer::sortByCatching;
      case "sortByMatching" -> text ->
        integer.matcher(text).matches()
          ? Integer.parseInt(text)
          : floating.matcher(text).matches()
            ? Double.parseDouble(text)
            : 0;
      case "isCreatable" -> text -> NumberUtils.isCreatable(text) ? 1 : 0;
      case "createNumber" -> text -> NumberUtils.createNumber(text) instanceof Integer ? 1 : 0;
      default -> throw new IllegalArgumentException(args[0]);
    };
    time(task, texts, 1_500_000_000L);
    List<Long> passes = time(task, texts, 500_000_000L);
    passes.sort(null);
    System.out.println((double) passes.get(passes.size() / 2) / texts.length);
  }

  private static List<Long> time(ToDoubleFunction<String> task, String[] texts, long nanoseconds) {
    List<Long> passes = new ArrayList<>();
    for (long end = System.nanoTime() + nanoseconds, start; (start = System.nanoTime()) < end; ) {
      sink = pass(task, texts);
      passes.add(System.nanoTime() - start);
    }
    return passes;
  }

  private static double pass(ToDoubleFunction<String> task, String[] texts) {
    double sum = 0;
    for (String text : texts) sum += task.applyAsDouble(text);
    return sum;
  }

  private static double sortByCatching(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException notInt) {
      try {
        return Double.parseDouble(text);
      } catch (NumberFormatException notDouble) {
        return 0;
      }
    }
  }
}
