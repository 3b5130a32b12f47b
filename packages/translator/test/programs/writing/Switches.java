public class Switches {

  sealed interface Shape {}

  record Circle(double radius) implements Shape {}

  record Group(Shape first, Object note) implements Shape {}

  enum Mark implements Shape {
    DOT,
    DASH,
  }

  static String describe(Shape shape) {
    return switch (shape) {
      case null -> "nothing";
      case Circle(double radius) when radius > 1 -> "large " + radius;
      case Circle _ -> "small";
      case Group(Circle circle, Integer count) -> count * circle.radius() + " in all";
      case Group(var first, var note) -> describe(first) + " and " + note;
      case Mark.DOT -> "dot";
      case Mark mark -> mark.name();
    };
  }

  @SuppressWarnings("fallthrough")
  static int fallThrough(char letter) {
    int total = 0;
    switch (letter) {
      case 'a':
        int bonus = 1;
        total += bonus;
      case 98:
        bonus = 10;
        total += bonus;
        break;
      default:
        total = -1;
    }
    return total;
  }

  static int lengthOf(Object value) {
    if (!(value instanceof String text) || text.isEmpty()) return -1;
    return text.length();
  }

  public static String run() {
    int total = 0;
    outer: for (int i = 0; ; i++) {
      total += switch (i % 3) {
        case 0 -> 1;
        case 1 -> {
          for (int j = 0; j < 5; j++) {
            try {
              if (j == i) yield 10 * j;
            } finally {
              total++;
            }
          }
          yield 100;
        }
        default -> fallThrough((char) ('a' + i / 3));
      };
      switch ("n" + i) {
        case "n1", "n2" -> {
          continue outer;
        }
        case "n8" -> {
          break outer;
        }
        default -> total *= 2;
      }
    }
    Shape[] shapes = {
      null,
      new Circle(2),
      new Circle(1),
      new Group(new Circle(1.5), 2),
      new Group(Mark.DOT, null),
      Mark.DASH,
    };
    StringBuilder text = new StringBuilder(total + " " + lengthOf("abc") + lengthOf(1));
    for (Shape shape : shapes) text.append('\n').append(describe(shape));
    return text.toString();
  }
}
