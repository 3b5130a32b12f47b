package javanumerics.judging;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;
import javanumerics.standins.ChanceUse;

/**
 * The calls that have been seen to make answers differ from run to run. Once one has, its other cases are not trusted
 * either, since two runs may agree by accident.
 */
public final class Instability {

  /** Where any method may be the one that seeds a generator, to learn each pair would take too many runs. */
  private static final int MOST_SOURCES = 3;

  /** The signatures that are never compared, each with the reason. */
  public final Map<String, Reason> always = new LinkedHashMap<>();

  /** The signatures whose random numbers reach an answer. No case is compared in which one of them draws any. */
  final Set<String> random = new LinkedHashSet<>();

  /**
   * For a call that reads a clock or the like, the calls whose answers follow from that. Only those are not compared after
   * it, so that a class which notes when each object was made is still checked.
   */
  private final Map<String, Set<String>> affected = new LinkedHashMap<>();

  /** The calls that have followed from so many sources that they are not compared after any. */
  private final Set<String> affectedByAll = new HashSet<>();

  void addEffect(String source, String reader) {
    affected.computeIfAbsent(source, key -> new LinkedHashSet<>()).add(reader);
    long sources = affected
      .values()
      .stream()
      .filter(readers -> readers.contains(reader))
      .count();
    if (sources >= MOST_SOURCES) affectedByAll.add(reader);
  }

  /** Returns a number that grows with all that is learnt. */
  public int lessons() {
    int lessons = always.size() + random.size();
    for (Set<String> readers : affected.values()) lessons += readers.size();
    return lessons;
  }

  /** Returns every signature that is left out of some cases or of all, with the reason. */
  public Map<String, Reason> distrusted() {
    Map<String, Reason> reasons = new LinkedHashMap<>(always);
    for (String signature : random) reasons.putIfAbsent(signature, Reason.RANDOM);
    for (Set<String> readers : affected.values()) readers.forEach(reader -> reasons.putIfAbsent(reader, Reason.CHANCE));
    return reasons;
  }

  /** Throws {@link Abandoned} if these calls, as they ran, are not to be compared. */
  void refuseIfUnstable(List<Call> calls, ChanceUse use) {
    refuseIfRandom(calls, use);
    for (int i = 0; i < calls.size(); i++) {
      String signature = calls.get(i).signature;
      if (always.containsKey(signature)) throw Abandoned.skipped(always.get(signature)).blaming(signature);
      if (isAffected(signature, calls.subList(0, i + 1), use)) throw Abandoned.replaced(Reason.CHANCE).blaming(
        signature
      );
    }
  }

  void refuseIfRandom(List<Call> calls, ChanceUse use) {
    for (int i = use.draws.nextSetBit(0); i >= 0 && i < calls.size(); i = use.draws.nextSetBit(i + 1)) {
      String signature = calls.get(i).signature;
      if (random.contains(signature)) throw Abandoned.replaced(Reason.RANDOM).blaming(signature);
    }
  }

  private boolean isAffected(String signature, List<Call> calls, ChanceUse use) {
    for (int i = use.any.nextSetBit(0); i >= 0 && i < calls.size(); i = use.any.nextSetBit(i + 1)) {
      if (affectedByAll.contains(signature) || readersOf(calls.get(i).signature).contains(signature)) return true;
    }
    return false;
  }

  private Set<String> readersOf(String source) {
    return affected.getOrDefault(source, Collections.emptySet());
  }

  /** Whether a member may be called after these calls just to look at an object. */
  boolean allowsAccessor(String signature, Execution soFar, ChanceUse use) {
    if (
      always.containsKey(signature) || random.contains(signature) || readersOf(signature).contains(signature)
    ) return false;
    return use.any.isEmpty() || !isAffected(signature, soFar.calls(), use);
  }
}
