public class Clashes {

  static class Map {

    int size = 1;
    static String name = "static";
    static int prototype = 2;

    int size() {
      return size + 1;
    }

    int constructor() {
      return 3;
    }
  }

  static class Error extends Map {

    int size = 10;

    int both() {
      return size + super.size + size();
    }
  }

  @SuppressWarnings("serial")
  static class Failure extends RuntimeException {

    final String message = "own";
    final int name = 4;

    Failure() {
      super("Java's");
    }
  }

  interface Double {
    int f32(int in);
  }

  public static String run() {
    int[] arguments = { 5, 6 };
    int index = 1,
      undefined = 7,
      function = 8,
      €uro = 9;
    float Math = 0.1f;
    Double let = in -> in * in;
    Failure failure = new Failure();
    String text = arguments[index] + " " + let.f32(undefined * function + €uro) + " " + Math * 3 + " " + 1.0 / index;
    return (
      text +
      "\n" +
      new Error().both() +
      Map.name +
      Map.prototype +
      new Map().constructor() +
      failure.message +
      failure.name +
      failure
    );
  }
}
