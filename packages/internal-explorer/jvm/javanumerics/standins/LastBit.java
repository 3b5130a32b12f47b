package javanumerics.standins;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Stands in for the nine functions of {@code Math} whose last bit Java leaves open, and in which a JVM really differs from
 * {@code StrictMath}. A case can so be run again with the bits that a port's library gives.
 */
public final class LastBit {

  /** Who answers the nine functions. */
  public enum Library {
    JVM,
    STRICT_MATH,
    /** The runner's JavaMath. The JVM's answers are taken as guesses, which the runner checks and corrects. */
    JAVA_MATH,
  }

  public static final List<String> NAMES = Arrays.asList(
    "sin",
    "cos",
    "tan",
    "exp",
    "log",
    "log10",
    "pow",
    "cbrt",
    "tanh"
  );

  public static final Guesses GUESSES = new Guesses();
  public static Library library = Library.JVM;

  /** Whether any of the nine has ever been called. One call in a static initializer can reach every later case. */
  public static boolean wasCalled;

  private LastBit() {}

  private static double answer(String name, double x, DoubleUnaryOperator jvm, DoubleUnaryOperator strict) {
    wasCalled = true;
    if (library == Library.JVM) return jvm.applyAsDouble(x);
    if (library == Library.STRICT_MATH) return strict.applyAsDouble(x);
    return GUESSES.answer(name, jvm.applyAsDouble(x), strict.applyAsDouble(x), x);
  }

  public static double sin(double x) {
    return answer("sin", x, Math::sin, StrictMath::sin);
  }

  public static double cos(double x) {
    return answer("cos", x, Math::cos, StrictMath::cos);
  }

  public static double tan(double x) {
    return answer("tan", x, Math::tan, StrictMath::tan);
  }

  public static double exp(double x) {
    return answer("exp", x, Math::exp, StrictMath::exp);
  }

  public static double log(double x) {
    return answer("log", x, Math::log, StrictMath::log);
  }

  public static double log10(double x) {
    return answer("log10", x, Math::log10, StrictMath::log10);
  }

  public static double cbrt(double x) {
    return answer("cbrt", x, Math::cbrt, StrictMath::cbrt);
  }

  public static double tanh(double x) {
    return answer("tanh", x, Math::tanh, StrictMath::tanh);
  }

  public static double pow(double x, double y) {
    wasCalled = true;
    if (library == Library.JVM) return Math.pow(x, y);
    if (library == Library.STRICT_MATH) return StrictMath.pow(x, y);
    return GUESSES.answer("pow", Math.pow(x, y), StrictMath.pow(x, y), x, y);
  }
}
