package javanumerics.values;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes up the values that have a token of their own. */
public final class Scalars {

  private static final List<Class<?>> NUMBER_CLASSES = Arrays.asList(
    Integer.class,
    Long.class,
    Double.class,
    Float.class,
    Short.class,
    Byte.class,
    BigInteger.class,
    BigDecimal.class
  );
  private static final List<RoundingMode> MODES = Arrays.asList(RoundingMode.values());
  private static final Map<Class<?>, Class<?>> BOXES = new HashMap<>();

  private final Dice dice;
  private final NumberMaker numbers;
  public final TextMaker texts;

  public Scalars(Dice dice) {
    this.dice = dice;
    numbers = new NumberMaker(dice);
    texts = new TextMaker(dice);
  }

  public static Class<?> boxOf(Class<?> type) {
    return BOXES.computeIfAbsent(type, it -> MethodType.methodType(it).wrap().returnType());
  }

  public static boolean isNumber(Class<?> type) {
    return NUMBER_CLASSES.contains(boxOf(type));
  }

  /**
   * Returns the scalar classes that may stand for a wider type, such as {@code Number} or {@code
   * Comparable}.
   */
  public static List<Class<?>> standIns(Class<?> wanted, Constants constants) {
    if (wanted == Number.class) return NUMBER_CLASSES;
    // A port's Map or Set tells boxes apart by identity, so a box is given only to code that asks
    // for one.
    List<Class<?>> classes = new ArrayList<>(Collections.singleton(String.class));
    for (Class<?> number : NUMBER_CLASSES) {
      boolean isTested =
        constants.testedClasses.contains(number.getName()) || constants.testedClasses.contains("java.lang.Number");
      if (isTested && wanted.isAssignableFrom(number)) classes.add(number);
    }
    return classes;
  }

  public Object make(Class<?> type, Mood mood, Constants constants) {
    Class<?> box = boxOf(type);
    if (box == Boolean.class) return dice.chance(0.5);
    if (box == String.class) return texts.make(mood, constants.texts);
    if (box == RoundingMode.class) return dice.pick(MODES);
    if (box == MathContext.class) return new MathContext(dice.below(dice.oneOf(5, 20, 40)), dice.pick(MODES));
    if (box != Character.class) return numbers.make(box, mood, constants.numbers);
    boolean isCode = mood == Mood.CONSTANT && !constants.numbers.isEmpty() && dice.chance(0.6);
    return isCode ? numbers.make(box, mood, constants.numbers) : texts.character(mood, constants.texts);
  }

  /** Returns a number from {@code least} to {@code greatest}, and often one of the two. */
  public Object between(BigDecimal least, BigDecimal greatest, Class<?> type) {
    if (dice.chance(0.15)) return Numbers.nearest(dice.chance(0.5) ? least : greatest, boxOf(type));
    BigDecimal number = least.add(greatest.subtract(least).multiply(BigDecimal.valueOf(dice.below(1_000_000_000), 9)));
    int scale = Math.max(Math.max(least.scale(), greatest.scale()), 0) + dice.below(4);
    return Numbers.nearest(number.setScale(scale, RoundingMode.HALF_EVEN), boxOf(type));
  }

  /** Returns the values that every method of a type should meet. */
  public static List<?> edgesOf(Class<?> type) {
    Class<?> box = boxOf(type);
    if (box == Boolean.class) return Arrays.asList(false, true);
    if (box == Character.class) return Arrays.asList('\0', '7', 'a', '\uffff');
    if (box == String.class) return Arrays.asList("", " ", "0", "a", "\ud83d\ude00", "\u00a0", "\u001f");
    if (box == RoundingMode.class) return MODES;
    if (box == MathContext.class) return Arrays.asList(
      MathContext.UNLIMITED,
      new MathContext(1, RoundingMode.HALF_EVEN)
    );
    if (box == Double.class) {
      return Arrays.asList(
        0.0,
        -0.0,
        1.0,
        -2.5,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MAX_VALUE,
        Double.MIN_VALUE
      );
    }
    if (box == Float.class) {
      return Arrays.asList(
        0f,
        -0f,
        1f,
        -2.5f,
        Float.NaN,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.MAX_VALUE,
        Float.MIN_VALUE
      );
    }
    // The last two are beyond any fixed width, so they become its limits.
    String whole = "0 1 -1 2 9223372036854775808 -9223372036854775809";
    List<Object> edges = new ArrayList<>();
    for (String text : (box == BigDecimal.class ? "0 0.00 1 -2.5 1e3" : whole).split(" "))
      edges.add(Numbers.nearest(new BigDecimal(text), box));
    return edges;
  }
}
