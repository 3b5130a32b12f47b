package javanumerics.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * Conversions between exact decimals and each of Java's numeric classes, a character among them.
 */
public final class Numbers {

  private Numbers() {}

  /** Returns the value of a finite number or a character, and null for anything else. */
  public static BigDecimal exact(Object value) {
    if (value instanceof BigDecimal) return (BigDecimal) value;
    if (value instanceof BigInteger) return new BigDecimal((BigInteger) value);
    if (value instanceof Character) return BigDecimal.valueOf((Character) value);
    if (value instanceof Double || value instanceof Float) {
      double real = ((Number) value).doubleValue();
      return Double.isFinite(real) ? new BigDecimal(real) : null;
    }
    return value instanceof Number ? BigDecimal.valueOf(((Number) value).longValue()) : null;
  }

  /** Returns the value of a box's class that is nearest to a number. */
  public static Object nearest(BigDecimal number, Class<?> box) {
    if (box == BigDecimal.class) return number;
    if (box == Double.class) return number.doubleValue();
    if (box == Float.class) return number.floatValue();
    BigInteger whole = number.setScale(0, RoundingMode.HALF_EVEN).toBigInteger();
    if (box == BigInteger.class) return whole;
    if (box == Character.class) return (char) whole.max(BigInteger.ZERO).min(BigInteger.valueOf(0xffff)).intValue();
    BigInteger limit = BigInteger.ONE.shiftLeft(bitsOf(box) - 1);
    return wrapped(whole.max(limit.negate()).min(limit.subtract(BigInteger.ONE)).longValue(), box);
  }

  static Object wrapped(long value, Class<?> box) {
    if (box == Byte.class) return (byte) value;
    if (box == Short.class) return (short) value;
    if (box == Integer.class) return (int) value;
    return value;
  }

  static int bitsOf(Class<?> box) {
    return box == Byte.class ? 8 : box == Short.class ? 16 : box == Integer.class || box == Float.class ? 32 : 64;
  }

  public static boolean isFloating(Object value) {
    return value instanceof Double || value instanceof Float;
  }

  /** Returns the next value up or down. That of a decimal has the same scale. */
  public static Object neighbour(Object value, int direction) {
    if (value instanceof Double) return Math.nextAfter((Double) value, direction * Double.POSITIVE_INFINITY);
    if (value instanceof Float) return Math.nextAfter((Float) value, direction * Double.POSITIVE_INFINITY);
    BigDecimal number = exact(value);
    return nearest(number.add(number.ulp().multiply(BigDecimal.valueOf(direction))), value.getClass());
  }
}
