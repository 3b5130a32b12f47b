package javanumerics.server;

import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.drafting.Plan;

/**
 * Finds the cases in which Java merely stumbles over a made-up value that a port's types rule out: it dereferences a
 * null, or casts an object of another class. No port sets out to do the same. Only the JVM's own wording tells such an
 * exception from one that the code throws on purpose.
 */
final class Stumbles {

  private Stumbles() {}

  static boolean isOverMadeUpValue(Plan plan, Execution execution) {
    for (Execution.Step step : execution.steps) {
      if (isFailedCast(step.thrown)) return true;
      if (isDereference(step.thrown) && (plan.passesNull() || passesOnNull(execution))) return true;
    }
    return false;
  }

  private static boolean isFailedCast(Throwable thrown) {
    return thrown instanceof ClassCastException && String.valueOf(thrown.getMessage()).contains(" cannot be cast to ");
  }

  private static boolean isDereference(Throwable thrown) {
    if (!(thrown instanceof NullPointerException)) return false;
    StackTraceElement[] frames = thrown.getStackTrace();
    boolean isFromRequire = frames.length > 1 && frames[0].getMethodName().equals("requireNonNull");
    if (isFromRequire) return frames[1].getClassName().startsWith("java.");
    return thrown.getMessage() == null || thrown.getMessage().startsWith("Cannot ");
  }

  private static boolean passesOnNull(Execution execution) {
    return execution.steps
      .stream()
      .flatMap(step -> step.call.arguments.stream())
      .anyMatch(token -> token.startsWith("$") && execution.steps.get(Call.indexOf(token)).token.equals("null"));
  }
}
