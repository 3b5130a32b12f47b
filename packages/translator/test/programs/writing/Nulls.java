public class Nulls {

  private static String log = "";

  enum Light {
    RED,
    GREEN,
  }

  interface Picker {
    <T> T pick(T a, T b);
  }

  static class Base {

    static String name(String[] parts) {
      return parts[0];
    }
  }

  static class Derived extends Base {

    static String name(String[] parts) {
      return parts[1];
    }
  }

  int count;

  class Inner {}

  int add(int amount) {
    return (count += amount);
  }

  static int note(int value) {
    log += value + " ";
    return value;
  }

  static <T> T second(T a, T b) {
    return b;
  }

  static void attempt(Runnable action) {
    try {
      action.run();
    } catch (NullPointerException e) {
      log += "null\n";
    }
  }

  public static String run() {
    Nulls nothing = null;
    StringBuilder noText = null;
    attempt(() -> nothing.add(note(1)));
    attempt(() -> noText.append(note(2)));
    Integer noNumber = null;
    attempt(() -> noNumber.equals(note(4)));
    attempt(() -> nothing.new Inner());
    attempt(() -> {
      Nulls other;
      (other = null).count = note(3);
    });
    int[] values = { 1 };
    int at = 0;
    try {
      log += nothing.count + values[at++];
    } catch (NullPointerException e) {
      log += at;
    }
    Light light = Light.RED;
    Picker picker = Nulls::second;
    int seconds = switch (light) {
      case RED -> 30;
      case GREEN -> 20;
    };
    return log + seconds + picker.pick(1.0, 2.0) + Base.name(new String[1]) + Derived.name(new String[] { "a", "b" });
  }
}
