package javanumerics.calls;

/** Stops a call from outside the code under test. Unlike what that code throws, it is no result. */
public abstract class NoAnswer extends Error {

  private static final long serialVersionUID = 1;

  protected NoAnswer() {
    super(null, null, false, false);
  }
}
