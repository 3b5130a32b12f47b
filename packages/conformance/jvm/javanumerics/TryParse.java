package javanumerics;

import java.util.function.Supplier;

/** What parsing without exceptions must answer: Java's own parsers, in a try block. */
public final class TryParse {

  private TryParse() {}

  private static <T> T attempt(String s, Supplier<T> parser) {
    try {
      return s == null ? null : parser.get();
    } catch (NumberFormatException malformed) {
      return null;
    }
  }

  public static Double tryParseDouble(String s) {
    return attempt(s, () -> Double.parseDouble(s));
  }

  public static boolean isDouble(String s) {
    return tryParseDouble(s) != null;
  }

  public static Float tryParseFloat(String s) {
    return attempt(s, () -> Float.parseFloat(s));
  }

  public static boolean isFloat(String s) {
    return tryParseFloat(s) != null;
  }

  public static Integer tryParseInt(String s) {
    return attempt(s, () -> Integer.parseInt(s));
  }

  public static Integer tryParseInt(String s, int radix) {
    return attempt(s, () -> Integer.parseInt(s, radix));
  }

  public static boolean isInteger(String s, int radix) {
    return tryParseInt(s, radix) != null;
  }

  public static boolean isInteger(String s) {
    return tryParseInt(s) != null;
  }

  public static Long tryParseLong(String s) {
    return attempt(s, () -> Long.parseLong(s));
  }

  public static Long tryParseLong(String s, int radix) {
    return attempt(s, () -> Long.parseLong(s, radix));
  }

  public static boolean isLong(String s, int radix) {
    return tryParseLong(s, radix) != null;
  }

  public static boolean isLong(String s) {
    return tryParseLong(s) != null;
  }

  public static Short tryParseShort(String s) {
    return attempt(s, () -> Short.parseShort(s));
  }

  public static Short tryParseShort(String s, int radix) {
    return attempt(s, () -> Short.parseShort(s, radix));
  }

  public static boolean isShort(String s, int radix) {
    return tryParseShort(s, radix) != null;
  }

  public static boolean isShort(String s) {
    return tryParseShort(s) != null;
  }

  public static Byte tryParseByte(String s) {
    return attempt(s, () -> Byte.parseByte(s));
  }

  public static Byte tryParseByte(String s, int radix) {
    return attempt(s, () -> Byte.parseByte(s, radix));
  }

  public static boolean isByte(String s, int radix) {
    return tryParseByte(s, radix) != null;
  }

  public static boolean isByte(String s) {
    return tryParseByte(s) != null;
  }

  public static boolean matchesFpRegex(String s) {
    return isDouble(s);
  }
}
