public class Loading {

  static final StringBuilder LOG = new StringBuilder();

  static int note(String what) {
    LOG.append(what).append(' ');
    return LOG.length();
  }

  static class Table {

    static int early = later() + 1;
    static int late = 5;
    static final int[] SQUARES = new int[4];

    static {
      for (int i = 0; i < SQUARES.length; i++) SQUARES[i] = i * i;
    }

    static int later() {
      return late;
    }
  }

  static class Base {

    static final int CONSTANT = 3;

    static {
      note("base");
    }

    Base(int ignored) {}
  }

  static class Derived extends Base {

    static int count = note("derived");

    Derived(int value) {
      super(value);
    }
  }

  abstract static class Shape {

    static final Shape UNIT = new Square();

    abstract int sides();
  }

  static class Square extends Shape {

    @Override
    int sides() {
      return 4;
    }
  }

  interface Step {
    int ANNOUNCED = note("step");
    int next(int value);

    default int twice(int value) {
      return next(next(value));
    }
  }

  static class Unread {

    private int copy = Announced.number;
  }

  static class Announced {

    static int number = note("announced");
  }

  static class Broken {

    static int value = 1 / Table.SQUARES[0];
  }

  public static String run() {
    note("constant" + Base.CONSTANT);
    new Derived(note("argument"));
    note(Derived.count + " " + Table.early + " " + Table.SQUARES[3] + " " + Shape.UNIT.sides());
    new Unread();
    Step step = value -> value + 1;
    note("made " + step.twice(1));
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        note("value " + Broken.value);
      } catch (ExceptionInInitializerError e) {
        note(e.getCause().getMessage());
      } catch (NoClassDefFoundError e) {
        note("failed before");
      }
    }
    return LOG.toString();
  }
}
