import java.util.Comparator;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;

public class Interfaces {

  interface Rule {
    int apply(int value);
  }

  interface Step {
    int LIMIT = 3;
    int next(int value);

    default Step then(Step other) {
      return value -> other.next(limited(value));
    }

    private int limited(int value) {
      return Math.min(next(value), LIMIT);
    }

    static Step identity() {
      return value -> value;
    }
  }

  interface Polite {
    default String greet() {
      return "hello";
    }
  }

  interface Loud extends Polite {
    @Override
    default String greet() {
      return Polite.super.greet() + "!";
    }
  }

  static class Crier implements Polite, Loud, Step {

    @Override
    public int next(int value) {
      return value + 1;
    }
  }

  static class Range implements Iterable<Integer> {

    private final int end;

    Range(int end) {
      this.end = end;
    }

    @Override
    public Iterator<Integer> iterator() {
      return new Iterator<>() {
        private int next;

        @Override
        public boolean hasNext() {
          return next < end;
        }

        @Override
        public Integer next() {
          return next++;
        }
      };
    }
  }

  public static String run() {
    Rule twice = value -> value * 2;
    Object crier = new Crier();
    Comparator<String> byLength = new Comparator<>() {
      @Override
      public int compare(String a, String b) {
        return a.length() - b.length();
      }
    };
    IntFunction<int[]> maker = int[]::new;
    BiFunction<String, Integer, Character> picker = String::charAt;
    Polite polite = (Polite) crier;
    Supplier<String> greeting = polite::greet;
    polite = null;
    int sum = 0;
    for (int value : new Range(4)) sum += twice.apply(value) / 3;
    return (
      sum +
      " " +
      greeting.get() +
      " " +
      ((Step) crier).then(Step.identity()).next(7) +
      " " +
      (crier instanceof Loud) +
      byLength.compare("a", "abc") +
      maker.apply(2).length +
      picker.apply("xy", 1)
    );
  }
}
