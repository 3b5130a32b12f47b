public class Enums {

  enum Suit {
    CLUBS, // the lowest
    /** The highest. */
    HEARTS,
  }

  enum Size {
    SMALL,
    LARGE,
  }

  enum Operation {
    PLUS("+") {
      @Override
      int apply(int a, int b) {
        return a + b;
      }
    },
    TIMES("*") {
      @Override
      int apply(int a, int b) {
        return a * b;
      }

      @Override
      public String toString() {
        return "x" + super.toString();
      }
    };

    private final String name;

    Operation(String name) {
      this.name = name;
    }

    abstract int apply(int a, int b);

    static Operation valueOf(char sign) {
      for (Operation operation : values()) if (operation.name.charAt(0) == sign) return operation;
      return null;
    }
  }

  static <T extends Comparable<T>> T larger(T a, T b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  public static String run() {
    String text =
      Suit.valueOf("HEARTS").ordinal() + " " + Suit.HEARTS.compareTo(Suit.CLUBS) + " " + larger(Size.SMALL, Size.LARGE);
    try {
      Suit.valueOf("SPADES");
    } catch (IllegalArgumentException e) {
      text += "\n" + e.getMessage();
    }
    return (
      text +
      "\n" +
      Operation.valueOf('*') +
      Operation.valueOf("PLUS").apply(2, 3) +
      Operation.valueOf('?') +
      Operation.TIMES.name()
    );
  }
}
