package javanumerics.translate.sources;

import javanumerics.messages.Message;

/** Why the sources cannot be read. `refusals.ts` puts it into words. */
public final class Refusal extends RuntimeException {

  private static final long serialVersionUID = 1;

  private final String reason;

  /** The subject is a place, a class or javac's output, as the reason has it. */
  Refusal(String reason, String subject) {
    super(subject);
    this.reason = reason;
  }

  /** Returns the refusal that a failure stands for, or null. javac wraps whatever is thrown while it works. */
  public static Refusal behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) return refusal;
      if (cause instanceof StackOverflowError) return new Refusal("nesting", "a source");
      if (cause instanceof OutOfMemoryError) return new Refusal("memory", "");
    }
    return null;
  }

  public Message toMessage() {
    return new Message().with("reason", reason).with("subject", getMessage());
  }
}
