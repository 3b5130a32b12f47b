package javanumerics.judging;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;

/**
 * The members whose answers have been seen to differ from run to run. Once one has, its other cases
 * are not trusted either, since two runs may agree by accident.
 */
public final class Instability {

  /** Those that are never compared, each with the reason. */
  public final Map<String, Reason> always = new LinkedHashMap<>();

  /** Those that are not compared in a case that has read a clock or an unseeded generator. */
  private final Set<String> afterChance = new HashSet<>();

  /** Those that do not serve as accessors, since they read such a source themselves. */
  private final Set<String> asAccessors = new HashSet<>();

  /** Returns a number that grows with all that is learnt. */
  public int lessons() {
    return always.size() + afterChance.size();
  }

  /** Throws {@link Abandoned} for a call that is not compared. */
  void refuseIfUnstable(String signature, boolean usedChance) {
    boolean isAlways = always.containsKey(signature);
    if (usedChance && afterChance.contains(signature)) {
      throw new Abandoned(isAlways ? Abandoned.Kind.SKIPPED : Abandoned.Kind.CHANCY, Reason.CHANCE).blaming(signature);
    }
    if (isAlways) throw Abandoned.skipped(always.get(signature)).blaming(signature);
  }

  boolean allowsAccessor(String signature, boolean usedChance) {
    if (always.containsKey(signature) || asAccessors.contains(signature)) return false;
    return !usedChance || !afterChance.contains(signature);
  }

  /** Compares two runs of a case, and learns from any difference. Returns whether they agree. */
  boolean compare(Execution first, Execution second, boolean usedChance) {
    boolean agree = true;
    for (int i = 0; i < first.steps.size(); i++) {
      if (first.steps.get(i).token.equals(second.steps.get(i).token)) continue;
      agree = false;
      Call call = blamed(first.calls(), i);
      if (!usedChance) always.putIfAbsent(call.signature, Reason.UNSTABLE);
      else if (!afterChance.add(call.signature) && call.observes) asAccessors.add(call.signature);
      // All that follows may differ because this did.
      if (!call.observes || !first.steps.get(i).hasValue || !second.steps.get(i).hasValue) break;
    }
    return agree;
  }

  /** A built-in call only shows what the last member to touch its container has left there. */
  private static Call blamed(List<Call> calls, int index) {
    Call call = calls.get(index);
    if (!call.isBuiltIn()) return call;
    String container = call.arguments.get(0);
    for (int i = index - 1; i >= 0; i--) {
      if (!calls.get(i).isBuiltIn() && calls.get(i).arguments.contains(container)) return calls.get(i);
    }
    return container.startsWith("$") ? blamed(calls, Call.indexOf(container)) : call;
  }
}
