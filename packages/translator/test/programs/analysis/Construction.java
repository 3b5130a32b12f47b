public class Construction {

  static class Base {

    String seen;

    Base() {
      seen = setUp();
    }

    String setUp() {
      return "base";
    }
  }

  static class Derived extends Base {

    int stored;
    int reset = 1;
    final int early;
    String name = "set";

    {
      reset += 10;
    }

    Derived(int value) {
      if (value < 0) throw new IllegalArgumentException();
      this.early = value * 2;
      super();
    }

    @Override
    String setUp() {
      stored = 5;
      reset = 6;
      return name + " " + early;
    }
  }

  static class Forward {

    int first = fill();
    int second;
    int third = 3;

    int fill() {
      second = 2;
      return third;
    }
  }

  public static String run() {
    Derived derived = new Derived(4);
    Forward forward = new Forward();
    return (
      derived.seen + " " + derived.stored + " " + derived.reset + "\n" + forward.first + forward.second + forward.third
    );
  }
}
