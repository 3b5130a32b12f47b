package javanumerics.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;

/** Makes up numbers of any class. */
final class NumberMaker {

  private static final double[] EXTREME_REALS = {
    0.0,
    -0.0,
    1,
    -1,
    0.5,
    -0.5,
    2.5,
    -2.5,
    0.49999999999999994,
    1e-7,
    1e-3,
    1e7,
    1e21,
    0x1p31,
    -0x1p31,
    0x1p53,
    0x1p63,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MAX_VALUE,
    Double.MIN_VALUE,
    Float.MAX_VALUE,
    Float.MIN_VALUE,
  };

  private final Dice dice;

  NumberMaker(Dice dice) {
    this.dice = dice;
  }

  Object make(Class<?> box, Mood mood, List<BigDecimal> constants) {
    boolean isFloating = box == Double.class || box == Float.class;
    boolean isWhole = !isFloating && box != BigDecimal.class;
    if (mood == Mood.CONSTANT && !constants.isEmpty()) return nearConstant(box, constants);
    if (mood == Mood.SMALL) return Numbers.nearest(small(isWhole), box);
    if (mood == Mood.EVERYDAY || mood == Mood.CONSTANT) return box == Byte.class
      ? (Object) (byte) dice.below(256)
      : Numbers.nearest(everyday(isWhole), box);
    if (isFloating) {
      double real = mood == Mood.EXTREME ? EXTREME_REALS[dice.below(EXTREME_REALS.length)] : wideReal(box);
      return box == Float.class ? (Object) (float) real : (Object) real;
    }
    int bits =
      box == BigInteger.class || box == BigDecimal.class
        ? dice.oneOf(16, 32, 54, 64, 64, 100, 200)
        : Numbers.bitsOf(box);
    BigInteger whole = mood == Mood.EXTREME ? extremeWhole(bits) : wideWhole(bits);
    if (box == BigDecimal.class) return new BigDecimal(whole, dice.chance(0.6) ? dice.below(5) : dice.between(-8, 20));
    return box == BigInteger.class ? whole : Numbers.wrapped(whole.longValue(), box);
  }

  private BigDecimal small(boolean isWhole) {
    int sign = dice.chance(0.1) ? -1 : 1;
    if (isWhole || dice.chance(0.3)) return BigDecimal.valueOf(sign * dice.below(dice.oneOf(4, 7, 13, 40)));
    return dice.chance(0.5)
      ? BigDecimal.valueOf(sign * dice.below(101), 2)
      : BigDecimal.valueOf(sign * dice.below(24) * 5, 1);
  }

  /** Round amounts, and those that end in 5, make the ties that tell one rounding from another. */
  private BigDecimal everyday(boolean isWhole) {
    long digits = 1 + dice.below(dice.oneOf(12, 100, 100, 1_000, 10_000, 100_000, 10_000_000));
    if (dice.chance(0.3)) digits = (1 + dice.below(200)) * (long) dice.oneOf(5, 10, 25, 50, 100, 500, 1_000);
    return BigDecimal.valueOf(dice.chance(0.12) ? -digits : digits, isWhole ? 0 : dice.oneOf(0, 1, 2, 2, 2, 3, 3, 4));
  }

  private Object nearConstant(Class<?> box, List<BigDecimal> constants) {
    BigDecimal number = dice.pick(constants);
    BigDecimal other = dice.chance(0.5) ? dice.pick(constants) : BigDecimal.valueOf(dice.between(2, 12));
    switch (dice.below(14)) {
      case 0:
        number = number.negate();
        break;
      case 1:
        number = number.add(other);
        break;
      case 2:
        number = number.subtract(other);
        break;
      case 3:
      case 4:
        number = number.multiply(other);
        break;
      case 5:
        number = number.multiply(BigDecimal.valueOf(10L * dice.between(-5, 20) + 5, 1));
        break;
      case 6:
        if (other.signum() != 0) number = number.divide(other, MathContext.DECIMAL64);
        break;
      default:
        break;
    }
    if (box == BigDecimal.class && dice.chance(0.3)) number = number.setScale(
      Math.max(number.scale(), 0) + dice.between(1, 2)
    );
    Object value = Numbers.nearest(number, box);
    return dice.chance(0.4) ? Numbers.neighbour(value, dice.sign()) : value;
  }

  private BigInteger extremeWhole(int bits) {
    int power = dice.chance(0.6) ? bits - 1 : Math.min(dice.oneOf(0, 0, 0, 7, 8, 15, 16, 24, 31, 32, 53), bits - 1);
    return BigInteger.ONE.shiftLeft(power)
      .add(BigInteger.valueOf(dice.oneOf(-2, -1, -1, 0, 0, 1)))
      .multiply(BigInteger.valueOf(dice.sign()));
  }

  private BigInteger wideWhole(int bits) {
    BigInteger offset = BigInteger.valueOf(dice.between(-2, 2));
    BigInteger size;
    switch (dice.below(6)) {
      case 0:
        size = BigInteger.ONE.shiftLeft(dice.below(bits)).add(offset);
        break;
      case 1:
        size = BigInteger.TEN.pow(dice.between(1, (bits * 3) / 10)).add(offset);
        break;
      case 2:
      case 3:
        size = new BigInteger(bits - 1, dice.source);
        break;
      default:
        size = new BigInteger(dice.between(1, bits - 1), dice.source);
    }
    return dice.chance(0.4) ? size.negate() : size;
  }

  private double wideReal(Class<?> box) {
    int range = box == Float.class ? 127 : 1023;
    double fraction = 1 + dice.source.nextDouble();
    double size;
    switch (dice.below(7)) {
      case 0:
        size = Math.scalb(fraction, dice.between(-range - 20, range));
        break;
      case 1:
        size = Math.scalb(fraction, dice.between(20, 70));
        break;
      case 2:
        size = fraction - 1;
        break;
      case 3:
        size = Math.floor(Math.scalb(fraction, dice.below(34))) + 0.5;
        break;
      case 4:
        size = Double.parseDouble(dice.between(1, 99) + "e" + dice.between(-12, 24));
        break;
      default:
        size = Math.scalb(fraction, dice.between(-12, 30));
    }
    return dice.chance(0.4) ? -size : size;
  }
}
