package javanumerics.trace;

import java.util.HashSet;
import java.util.Set;
import javanumerics.guard.Guard;

/** The user's methods that have been entered during the call being checked, in any probe of the current member. */
public final class Entries {

  private static final Set<String> ENTERED = new HashSet<>();

  private Entries() {}

  /** Called by the rewritten code under test, with the key of the method. */
  public static void enter(String method) {
    if (Trace.isInSubject() && !ENTERED.contains(method) && !Guard.isInitializing()) ENTERED.add(method);
  }

  public static Set<String> entered() {
    return ENTERED;
  }
}
