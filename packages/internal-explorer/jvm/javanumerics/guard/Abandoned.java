package javanumerics.guard;

import javanumerics.calls.NoAnswer;

/** Ends a case that gives no answer worth comparing. */
public final class Abandoned extends NoAnswer {

  public enum Kind {
    /** The input asked for too much, and a smaller one will do in its place. */
    OVERSIZED,
    /** The case would not stand on its own, and one without the call at fault will do in its place. */
    REPLACED,
    /** What Java does with this input goes unchecked. */
    SKIPPED,
  }

  private static final long serialVersionUID = 1;

  public final Kind kind;

  /** Null if something has just been learnt, so that the next try will do better. */
  public final transient Reason reason;

  /** The signature of the call at fault, where that is known. */
  public String culprit;

  public Abandoned(Kind kind, Reason reason) {
    this.kind = kind;
    this.reason = reason;
  }

  public static Abandoned oversized(Reason reason) {
    return new Abandoned(Kind.OVERSIZED, reason);
  }

  public static Abandoned replaced(Reason reason) {
    return new Abandoned(Kind.REPLACED, reason);
  }

  public static Abandoned skipped(Reason reason) {
    return new Abandoned(Kind.SKIPPED, reason);
  }

  public static Abandoned forAnotherTry() {
    return skipped(null);
  }

  public Abandoned blaming(String signature) {
    culprit = signature;
    return this;
  }

  public boolean isOversized() {
    return kind == Kind.OVERSIZED;
  }
}
