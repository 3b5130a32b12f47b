import java.util.function.IntSupplier;

public class Captures<T> {

  private int count = 1;
  private final T label;

  Captures(T label) {
    this.label = label;
  }

  class Inner {

    int count = 10;

    class Innermost {

      String describe() {
        return label + " " + count + " " + Captures.this.count++;
      }
    }
  }

  class Derived extends Inner {

    Derived() {
      count += 5;
    }
  }

  abstract static class Eager {

    final String seen;

    Eager() {
      seen = look();
    }

    abstract String look();
  }

  static String local(int start, String unit) {
    // Counts from where the method starts.
    class Counter implements IntSupplier {

      int next = start;

      Counter fork() {
        return new Counter();
      }

      @Override
      public int getAsInt() {
        return next++;
      }
    }
    class Twice extends Counter {

      @Override
      public int getAsInt() {
        return 2 * super.getAsInt();
      }
    }
    IntSupplier supplier = new Twice();
    Eager eager = new Eager() {
      int late = 7;

      @Override
      String look() {
        return start + unit + late;
      }
    };
    return supplier.getAsInt() + " " + supplier.getAsInt() + " " + new Counter().fork().getAsInt() + " " + eager.seen;
  }

  public static String run() {
    Captures<String> outer = new Captures<>("x");
    Captures<String>.Inner.Innermost innermost = outer.new Derived().new Innermost();
    return innermost.describe() + "\n" + innermost.describe() + "\n" + local(3, "kg");
  }
}
