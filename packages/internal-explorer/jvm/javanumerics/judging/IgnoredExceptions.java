package javanumerics.judging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javanumerics.calls.Execution;
import javanumerics.calls.Members;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;
import javanumerics.isolation.ClassPath;

/** The exceptions that the user does not want compared. A name may be given with its package or without. */
public final class IgnoredExceptions {

  private static final List<String> JDK_PACKAGES = Arrays.asList(
    "",
    "java.lang.",
    "java.util.",
    "java.text.",
    "java.io.",
    "java.nio.",
    "java.time.",
    "java.util.regex.",
    "java.time.format."
  );

  /** The names that no exception has. */
  public final List<String> unknown = new ArrayList<>();

  /** Binary names, since each world has classes of its own. */
  private final Set<String> classNames = new HashSet<>();

  public IgnoredExceptions(List<String> names, Members members, ClassPath classPath) {
    for (String name : names) {
      List<String> candidates = new ArrayList<>();
      for (String prefix : JDK_PACKAGES) candidates.add(prefix + name);
      for (String own : classPath.classNames()) {
        if (("." + own.replace('$', '.')).endsWith("." + name.replace('$', '.'))) candidates.add(own);
      }
      candidates.removeIf(candidate -> !isException(members, candidate));
      if (candidates.isEmpty()) unknown.add(name);
      classNames.addAll(candidates);
    }
  }

  private static boolean isException(Members members, String className) {
    try {
      return Throwable.class.isAssignableFrom(members.load(className));
    } catch (ClassNotFoundException | LinkageError none) {
      return false;
    }
  }

  /** Whether this is one of the exceptions, or of a subclass. It may be null. */
  boolean covers(Throwable thrown) {
    for (Class<?> type = thrown == null ? null : thrown.getClass(); type != null; type = type.getSuperclass()) {
      if (classNames.contains(type.getName())) return true;
    }
    return false;
  }

  void refuseIfThrownIn(Execution execution) {
    for (Execution.Step step : execution.steps) {
      if (covers(step.thrown)) throw Abandoned.replaced(Reason.IGNORED);
    }
  }
}
