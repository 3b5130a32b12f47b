package javanumerics.hooks;

/**
 * Ends a case that gives no answer worth comparing. Its message says why, or is null if the next
 * try will do better.
 */
public final class Abandoned extends javanumerics.calls.NoAnswer {
  public enum Kind {
    /** The input asked for too much, and a smaller one will do in its place. */
    OVERSIZED,
    /** The case depends on chance, and one that does not will do in its place. */
    CHANCY,
    /** What Java does with this input goes unchecked. */
    SKIPPED
  }

  public final Kind kind;

  /** The signature of the call at fault, where that is known. */
  public String culprit;

  public Abandoned(Kind kind, String reason) {
    super(reason);
    this.kind = kind;
  }

  public static Abandoned oversized(String reason) {
    return new Abandoned(Kind.OVERSIZED, reason);
  }

  public static Abandoned skipped(String reason) {
    return new Abandoned(Kind.SKIPPED, reason);
  }

  public Abandoned blaming(String signature) {
    culprit = signature;
    return this;
  }

  public boolean isOversized() {
    return kind == Kind.OVERSIZED;
  }
}
