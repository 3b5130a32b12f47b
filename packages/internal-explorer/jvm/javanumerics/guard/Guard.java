package javanumerics.guard;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Called by the rewritten code under test, to stop a case that goes too far. Work is counted in
 * steps, not in time, so that a seed gives the same cases on any machine.
 */
public final class Guard {

  public static final long UNLIMITED = Long.MAX_VALUE / 2;

  private static final int MOST_DIGITS = 2_000;
  private static final int DEEPEST_STACK = 1_000;
  private static final int STEPS_OF_CRYPTOGRAPHY = 40;
  private static final int STEPS_A_MILLISECOND = 100_000;

  private static long allowed = UNLIMITED;
  private static long steps;
  private static int entries;
  private static Abandoned verdict;

  private Guard() {}

  public static void allow(long most) {
    allowed = most;
    steps = entries = 0;
    verdict = null;
  }

  public static long stepsTaken() {
    return Math.min(steps, allowed);
  }

  /** Throws if the case was stopped, since the code under test may have caught that. */
  public static void confirm() {
    if (verdict != null) throw verdict;
  }

  public static void step() {
    if (++steps > allowed) outOfSteps();
  }

  public static void enter() {
    step();
    // A port's stack is smaller than Java's, and where Java's ends depends on the compiler.
    if ((++entries & 2047) == 0 && new Throwable().getStackTrace().length > DEEPEST_STACK) {
      oversized(Reason.tooDeep(DEEPEST_STACK));
    }
  }

  public static void allocate(int length) {
    if (length > 0 && (steps += length / 4) > allowed) outOfSteps();
  }

  /** Counts a call of a digest or a cipher, whose own steps cannot be seen. */
  public static void cryptography() {
    allocate(4 * STEPS_OF_CRYPTOGRAPHY);
  }

  public static void stream(long length) {
    allocate((int) Math.max(0, Math.min(length, Integer.MAX_VALUE)));
  }

  public static void sleep(long milliseconds) {
    if (milliseconds > 0 && (steps += Math.min(milliseconds, 1 << 30) * STEPS_A_MILLISECOND) > allowed) outOfSteps();
  }

  /** Checks a scale, a precision, an exponent or a shift. */
  public static void digits(int count) {
    if (count > MOST_DIGITS || count < -MOST_DIGITS) oversized(Reason.tooManyDigits(MOST_DIGITS));
  }

  public static void bigNumber(Object number) {
    if (number instanceof BigInteger) {
      int bits = ((BigInteger) number).bitLength();
      steps += bits / 64;
      digits(bits / 32);
    } else if (number != null) {
      digits(((BigDecimal) number).scale() / 4);
      bigNumber(((BigDecimal) number).unscaledValue());
    }
  }

  /** A made-up string must not name a file of the user's. The working folder is a scratch one. */
  public static void path(Object path) {
    if (
      path instanceof String &&
      ((String) path).matches("(?s)[/\\\\].*|\\w:.*|(.*[/\\\\])?\\.\\.([/\\\\].*)?") &&
      !isInitializing()
    ) {
      throw refusal(Reason.NAMES_FILE);
    }
  }

  public static void exit() {
    throw refusal(Reason.EXITS);
  }

  public static void process() {
    throw refusal(Reason.STARTS_PROCESS);
  }

  public static void network() {
    throw refusal(Reason.USES_NETWORK);
  }

  public static Abandoned refusal(Reason reason) {
    return (verdict = Abandoned.skipped(reason));
  }

  private static void outOfSteps() {
    oversized(Reason.tooManySteps(allowed));
    steps = 0;
  }

  private static void oversized(Reason reason) {
    if (verdict != null) throw verdict;
    if (allowed != UNLIMITED && !isInitializing()) throw (verdict = Abandoned.oversized(reason));
  }

  /**
   * A class whose initializer is stopped can never be used, and its work does not depend on the
   * input.
   */
  public static boolean isInitializing() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals("<clinit>")) return true;
    }
    return false;
  }
}
