package javanumerics.values;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * Seeded choices. The generator of {@link Random} is specified, so a seed means the same on every
 * JDK.
 */
public final class Dice {

  final Random source;

  public Dice(String seed) {
    source = new Random(hashOf(seed));
  }

  public static long hashOf(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    return hash ^ (hash >>> 32);
  }

  public int below(int bound) {
    return source.nextInt(bound);
  }

  /** Both ends are included. */
  public int between(int least, int greatest) {
    return least + below(greatest - least + 1);
  }

  public boolean chance(double probability) {
    return source.nextDouble() < probability;
  }

  public int sign() {
    return source.nextBoolean() ? 1 : -1;
  }

  public int oneOf(int... choices) {
    return choices[below(choices.length)];
  }

  public <T> T pick(List<T> items) {
    return items.get(below(items.size()));
  }

  public <T> T pick(List<T> items, ToDoubleFunction<T> weight) {
    double total = 0;
    for (T item : items) total += weight.applyAsDouble(item);
    double left = source.nextDouble() * total;
    for (T item : items) if ((left -= weight.applyAsDouble(item)) < 0) return item;
    return items.get(0);
  }

  public String text(int length, String alphabet) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) text.append(alphabet.charAt(below(alphabet.length())));
    return text.toString();
  }

  /** Returns the length of an array or a string: mostly short, and now and then some hundreds. */
  public int length() {
    switch (below(20)) {
      case 0:
        return below(2);
      case 1:
        return between(40, 300);
      case 2:
        return (8 << below(6)) + between(-1, 1);
      case 3:
      case 4:
        return between(10, 40);
      default:
        return between(1, oneOf(3, 5, 10));
    }
  }
}
