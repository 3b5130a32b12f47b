package javanumerics;

/** Java's casts and operators as methods, under the names that java-lang gives them. */
public final class Operators {

  private Operators() {}

  public static int asInt(double value) {
    return (int) value;
  }

  public static int asInt(long value) {
    return (int) value;
  }

  public static long asLong(double value) {
    return (long) value;
  }

  public static long asLong(long value) {
    return value;
  }

  public static short asShort(double value) {
    return (short) value;
  }

  public static short asShort(long value) {
    return (short) value;
  }

  public static byte asByte(double value) {
    return (byte) value;
  }

  public static byte asByte(long value) {
    return (byte) value;
  }

  public static int asChar(double value) {
    return (char) value;
  }

  public static int asChar(long value) {
    return (char) value;
  }

  public static float asFloat(double value) {
    return (float) value;
  }

  public static float asFloat(long value) {
    return (float) value;
  }

  public static double asDouble(double value) {
    return value;
  }

  public static double asDouble(long value) {
    return (double) value;
  }

  public static int intAdd(int a, int b) {
    return a + b;
  }

  public static int intSubtract(int a, int b) {
    return a - b;
  }

  public static int intMultiply(int a, int b) {
    return a * b;
  }

  public static int intDivide(int a, int b) {
    return a / b;
  }

  public static int intRemainder(int a, int b) {
    return a % b;
  }

  public static int intNegate(int a) {
    return -a;
  }

  public static int intUnsignedShiftRight(int a, int count) {
    return a >>> count;
  }

  public static long longAdd(long a, long b) {
    return a + b;
  }

  public static long longSubtract(long a, long b) {
    return a - b;
  }

  public static long longMultiply(long a, long b) {
    return a * b;
  }

  public static long longDivide(long a, long b) {
    return a / b;
  }

  public static long longRemainder(long a, long b) {
    return a % b;
  }

  public static long longNegate(long a) {
    return -a;
  }

  public static long longUnsignedShiftRight(long a, int count) {
    return a >>> count;
  }

  public static long longShiftLeft(long a, int count) {
    return a << count;
  }

  public static long longShiftRight(long a, int count) {
    return a >> count;
  }
}
