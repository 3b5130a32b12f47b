package javanumerics.judging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.drafting.Repertoire;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;
import javanumerics.isolation.Fingerprint;
import javanumerics.isolation.World;
import javanumerics.isolation.Worlds;
import javanumerics.standins.Chance;
import javanumerics.standins.ChanceUse;

/**
 * Finds the call that is at fault where two runs of a case differ. The call that shows the difference is often innocent,
 * as a getter is after {@code randomize()}, and to leave it out would turn off the checks of all other members.
 */
final class Diagnosis {

  /** Stands in for a call that is taken out, so that the later calls keep their numbers. */
  private static final Call BLANK = new Call("value:Object", Collections.singletonList("null"), false);

  /** Eras 2 and 3 push chance to the ends of its range. */
  private static final int[] TELLING_ERAS = { 1, 2, 3 };

  private enum Trial {
    DIFFERS,
    AGREES,
    NOT_CALLED,
  }

  /** The fingerprints of the objects around one call. */
  private static final class State {

    final List<Long> ofArguments = new ArrayList<>();
    long ofReceiverAfter;
  }

  private final Worlds worlds;
  private final World world;
  private final World twin;
  private final Repertoire repertoire;
  private final Instability instability;

  Diagnosis(Worlds worlds, World world, World twin, Repertoire repertoire, Instability instability) {
    this.worlds = worlds;
    this.world = world;
    this.twin = twin;
    this.repertoire = repertoire;
    this.instability = instability;
  }

  /** Learns from each difference between two runs, of which the second was in this era. */
  void learnFrom(Execution first, Execution second, ChanceUse use, int era) throws ReflectiveOperationException {
    for (int i = 0; i < first.steps.size(); i++) {
      Execution.Step step = first.steps.get(i);
      if (step.token.equals(second.steps.get(i).token)) continue;
      boolean isReaderAlone = learnFromLast(first.calls().subList(0, i + 1), use, era);
      // Otherwise all that follows may differ because this did.
      if (!isReaderAlone || !step.call.observes || !step.hasValue || !second.steps.get(i).hasValue) return;
    }
  }

  /** Learns why the last of these calls differs. Returns whether only that call is distrusted for it. */
  private boolean learnFromLast(List<Call> calls, ChanceUse use, int era) throws ReflectiveOperationException {
    String reader = memberBehind(calls, calls.size() - 1).signature;
    int source = sourceOfChance(calls, use, era);
    if (source < 0 || !use.draws.get(source)) {
      String culprit = firstToPartStates(calls, use);
      if (culprit != null) {
        instability.always.putIfAbsent(culprit, Reason.UNSTABLE);
        repertoire.avoid(culprit);
        return false;
      }
    }
    if (source < 0) {
      instability.always.putIfAbsent(reader, Reason.UNSTABLE);
      return true;
    }
    String signature = calls.get(source).signature;
    boolean isRandom = use.draws.get(source) && !repertoire.isOnlyBuilder(signature, instability.random);
    if (isRandom) instability.random.add(signature);
    else instability.addEffect(signature, reader);
    return !isRandom;
  }

  /** A built-in call only shows what the last member to touch its container has left there. */
  private static Call memberBehind(List<Call> calls, int index) {
    Call call = calls.get(index);
    if (!call.isBuiltIn()) return call;
    String container = call.arguments.get(0);
    for (int i = index - 1; i >= 0; i--) {
      if (!calls.get(i).isBuiltIn() && calls.get(i).arguments.contains(container)) return calls.get(i);
    }
    return container.startsWith("$") ? memberBehind(calls, Call.indexOf(container)) : call;
  }

  /** Takes out the calls that used chance, the latest first, until the runs agree. Returns that call's index, or -1. */
  private int sourceOfChance(List<Call> calls, ChanceUse use, int era) throws ReflectiveOperationException {
    int last = calls.size() - 1;
    int indispensable = -1;
    List<Call> remaining = calls;
    Set<String> tried = new HashSet<>();
    for (int i = use.any.previousSetBit(last - 1); i >= 0; i = use.any.previousSetBit(i - 1)) {
      if (!tried.add(calls.get(i).signature)) continue;
      List<Call> fewer = without(calls.get(i).signature, remaining, use);
      Trial trial = tryOut(fewer, era);
      if (trial == Trial.AGREES || (trial == Trial.DIFFERS && hasMovedChance(use))) return i;
      if (trial == Trial.DIFFERS) remaining = fewer;
      else if (indispensable < 0) indispensable = i;
    }
    return use.any.get(last) ? last : indispensable;
  }

  /** Whether another call used chance in the last trial. That happens where the first to need a generator seeds it. */
  private static boolean hasMovedChance(ChanceUse before) {
    return Chance.ofCase()
      .any.stream()
      .anyMatch(index -> !before.any.get(index));
  }

  private static List<Call> without(String signature, List<Call> calls, ChanceUse use) {
    List<Call> fewer = new ArrayList<>(calls);
    for (int i = 0; i < calls.size() - 1; i++) {
      if (use.any.get(i) && calls.get(i).signature.equals(signature)) fewer.set(i, BLANK);
    }
    return fewer;
  }

  private Trial tryOut(List<Call> calls, int era) throws ReflectiveOperationException {
    try {
      Execution.Step first = lastStepOf(world, calls, 0);
      if (first.isSkipped) return Trial.NOT_CALLED;
      if (!lastStepOf(twin, calls, era).token.equals(first.token)) return Trial.DIFFERS;
      for (int other : TELLING_ERAS) {
        if (!lastStepOf(twin, calls, other).token.equals(first.token)) return Trial.DIFFERS;
      }
      return Trial.AGREES;
    } catch (Abandoned stopped) {
      return Trial.NOT_CALLED;
    }
  }

  private Execution.Step lastStepOf(World where, List<Call> calls, int era) throws ReflectiveOperationException {
    return worlds.runAll(where, calls, era).steps.get(calls.size() - 1);
  }

  /**
   * Returns the first earlier method that leaves equal receivers in different states, or null. Both runs have the same
   * clock, so this finds a source of chance that no hook sees, such as {@code Object.hashCode}.
   */
  private String firstToPartStates(List<Call> calls, ChanceUse use) throws ReflectiveOperationException {
    List<Call> earlier = new ArrayList<>(calls.subList(0, calls.size() - 1));
    // A static generator would part the states too, whether or not any answer shows it.
    for (int i = 0; i < earlier.size(); i++) {
      if (use.draws.get(i) && earlier.get(i).signature.contains("#")) earlier.set(i, BLANK);
    }
    List<State> here = statesIn(world, earlier);
    List<State> there = statesIn(twin, earlier);
    for (int i = 0; i < earlier.size(); i++) {
      boolean startsAlike = here.get(i).ofArguments.equals(there.get(i).ofArguments);
      if (startsAlike && here.get(i).ofReceiverAfter != there.get(i).ofReceiverAfter) return earlier.get(i).signature;
    }
    return null;
  }

  private List<State> statesIn(World where, List<Call> calls) throws ReflectiveOperationException {
    List<State> states = new ArrayList<>();
    Execution execution = worlds.begin(where, false, 0);
    for (Call call : calls) {
      State state = new State();
      for (String argument : call.arguments) state.ofArguments.add(Fingerprint.of(execution.referredTo(argument)));
      worlds.run(execution, call);
      if (call.signature.contains("#")) state.ofReceiverAfter = Fingerprint.of(
        execution.referredTo(call.arguments.get(0))
      );
      states.add(state);
    }
    return states;
  }
}
