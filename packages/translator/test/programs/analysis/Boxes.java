import java.util.function.Function;

public class Boxes {

  static class Cell<T> {

    T value;

    Cell(T value) {
      this.value = value;
    }

    T get() {
      return value;
    }

    <R> Cell<R> map(Function<? super T, ? extends R> change) {
      return new Cell<>(change.apply(value));
    }
  }

  static class Stack<T> {

    private final Object[] items = new Object[4];
    private int size;

    void push(T item) {
      items[size++] = item;
    }

    @SuppressWarnings("unchecked")
    T pop() {
      return (T) items[--size];
    }
  }

  static <T> String show(T value) {
    return "<" + value + ">";
  }

  static <T extends Number> double half(T number) {
    return number.doubleValue() / 2;
  }

  static String kindOf(Object value) {
    return value instanceof Integer i
      ? "int " + (i + 1)
      : value instanceof Character
        ? "char"
        : value instanceof Long
          ? "long"
          : "other " + value;
  }

  static Integer parsed(String text) {
    return text.isEmpty() ? null : Integer.valueOf(text);
  }

  public static String run() {
    Cell<Integer> cell = new Cell<>(Integer.MAX_VALUE);
    cell.value++;
    cell.value /= 3;
    Stack<Long> stack = new Stack<>();
    stack.push(1L << 40);
    Character letter = 'a';
    letter++;
    String text = cell.get() * 2 + " " + cell.map(it -> it / 2.0).get() + " " + stack.pop() / 3 + " " + letter;
    text += "\n" + show(1) + show(1.0) + show(1f) + show('1') + show(null) + half(3) + half(3L);
    text += "\n" + kindOf(1) + kindOf('1') + kindOf(1L) + kindOf(1.0) + kindOf("1") + kindOf(parsed(""));
    try {
      int sum = parsed("2") + parsed("");
      text += sum;
    } catch (NullPointerException e) {
      text += "\nnull is not unboxed";
    }
    return text;
  }
}
