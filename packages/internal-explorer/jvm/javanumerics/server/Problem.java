package javanumerics.server;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javanumerics.messages.Message;

/** Says why the user's classes cannot be loaded or run. */
final class Problem {

  private static final int MOST_CAUSES = 7;

  private Problem() {}

  static Message describe(Throwable problem) {
    Message message = new Message().with("code", "other");
    List<String> causes = new ArrayList<>();
    for (Throwable cause = problem; cause != null && causes.size() < MOST_CAUSES; cause = cause.getCause()) {
      if (!(cause instanceof InvocationTargetException)) causes.add(cause.toString());
      if (cause instanceof UnsupportedClassVersionError) message.with("code", "too-new-for-jdk");
      if (cause instanceof Tools.TooNew) message.with("code", "too-new-for-tools");
      if (cause instanceof ClassNotFoundException) message
        .with("code", "missing")
        .with("className", cause.getMessage());
    }
    // What the user's code throws is a result, so this can only be a fault of ours.
    boolean isOurs = problem instanceof RuntimeException && !(problem instanceof TypeNotPresentException);
    if (isOurs) causes.add(Arrays.toString(problem.getStackTrace()));
    return message.with("causes", causes);
  }
}
