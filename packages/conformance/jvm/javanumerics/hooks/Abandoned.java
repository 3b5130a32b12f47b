package javanumerics.hooks;

/** Ends a case that gives no answer worth comparing. Its message says why, or is null if the next try will do better. */
public final class Abandoned extends Error {
  /** Whether the input merely asked for too much, so that a smaller one will do in its place. */
  public final boolean isOversized;

  /** The signature of the call at fault, where that is known. */
  public String culprit;

  public Abandoned(String reason, boolean isOversized) {
    super(reason, null, false, false);
    this.isOversized = isOversized;
  }

  public Abandoned blaming(String signature) {
    culprit = signature;
    return this;
  }
}
