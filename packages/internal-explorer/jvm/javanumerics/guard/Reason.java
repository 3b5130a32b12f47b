package javanumerics.guard;

import java.math.BigDecimal;
import java.util.Collection;
import javanumerics.messages.Message;

/** Why an input or a member is left out: a code and its details. {@code reasons.ts} has the same codes, and their words. */
public final class Reason extends Message {

  public static final Reason NOT_ASCII = new Reason("not-ascii");
  public static final Reason NO_RECEIVER = new Reason("no-receiver");
  public static final Reason OUT_OF_BOUNDS = new Reason("out-of-bounds");
  public static final Reason UNSTABLE = new Reason("unstable");
  public static final Reason CHANCE = new Reason("chance");
  public static final Reason RANDOM = new Reason("random");
  public static final Reason IGNORED = new Reason("ignored");
  public static final Reason CHANGES_SHARED = new Reason("changes-shared");
  public static final Reason RESULT_TOO_LONG = new Reason("result-too-long");
  public static final Reason STACK_OVERFLOW = new Reason("stack-overflow");
  public static final Reason OUT_OF_MEMORY = new Reason("out-of-memory");
  public static final Reason NAMES_FILE = new Reason("names-file");
  public static final Reason EXITS = new Reason("exits");
  public static final Reason STARTS_PROCESS = new Reason("starts-process");
  public static final Reason USES_NETWORK = new Reason("uses-network");

  /** Takes a reason that the runner has handed back. */
  public Reason(Message message) {
    super(message);
  }

  private Reason(String code) {
    super(new Message().with("code", code));
  }

  private Reason detail(String name, Object value) {
    with(name, value);
    return this;
  }

  public static Reason needsOutsideWorld(Class<?> type) {
    return new Reason("needs-outside-world").detail("className", type.getName());
  }

  public static Reason needsJdkObject(Class<?> type) {
    return new Reason("needs-jdk-object").detail("className", type.getName());
  }

  public static Reason noBuilder(Class<?> type) {
    return new Reason("no-builder").detail("className", type.getName());
  }

  public static Reason buildersGivenUp(Class<?> type) {
    return new Reason("builders-given-up").detail("className", type.getName());
  }

  public static Reason needsCall(String signature, Reason cause) {
    return new Reason("needs-call").detail("signature", signature).detail("cause", cause);
  }

  public static Reason readsHistory(Collection<String> fields) {
    return new Reason("reads-history").detail("fields", fields);
  }

  public static Reason changesState(Collection<String> fields, boolean altersOwnAnswer) {
    return new Reason("changes-state").detail("fields", fields).detail("altersOwnAnswer", altersOwnAnswer);
  }

  public static Reason unwritable(Throwable cause) {
    return new Reason("unwritable").detail("detail", cause.toString());
  }

  public static Reason invalidCase(Throwable cause) {
    return new Reason("invalid-case").detail("detail", cause.toString());
  }

  public static Reason tooDeep(int limit) {
    return new Reason("too-deep").detail("limit", limit);
  }

  public static Reason tooManySteps(long limit) {
    return new Reason("too-many-steps").detail("limit", limit);
  }

  public static Reason tooManyDigits(int limit) {
    return new Reason("too-many-digits").detail("limit", limit);
  }

  public static Reason timeout(BigDecimal seconds) {
    return new Reason("timeout").detail("seconds", seconds);
  }

  public static Reason lostTooOften(int count, Reason cause) {
    return new Reason("lost-too-often").detail("count", count).detail("cause", cause);
  }
}
