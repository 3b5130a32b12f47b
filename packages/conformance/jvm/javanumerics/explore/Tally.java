package javanumerics.explore;

import java.util.*;
import javanumerics.calls.Call;
import javanumerics.hooks.Abandoned;
import javanumerics.worlds.Referee;
import javanumerics.worlds.Worlds;

/** How the inputs of one member have fared, and how much more work they may take. */
final class Tally {
  /** The inputs that were left out for one reason. */
  static final class LeftOut {
    /** The hashes of the first so many. */
    final Set<Integer> inputs = new HashSet<>();

    Abandoned.Kind kind;

    /** The shortest of them. */
    String example;
  }

  static final long STEPS_A_CALL = 200_000;

  private static final long MOST_STEPS_A_CALL = 200_000_000;
  private static final long STEPS_A_MEMBER = 10_000_000;
  private static final long FURTHER_STEPS_A_CASE = 100_000;
  private static final int LEAST_CASES = 5;
  private static final int MOST_REASONS = 10;
  private static final int MOST_COUNTED = 1_000;
  private static final int MOST_SPOILT_WORLDS = 12;
  private static final int PATIENCE_WITH_REFUSALS = 1_000;
  private static final int PATIENCE_WITH_THROWS = 3_000;

  final Map<String, LeftOut> leftOut = new LinkedHashMap<>();

  /** Why the last input was left out for which another call was at fault, such as a constructor. */
  String otherReason;

  final int wanted;
  int cases;
  int returned;

  /** How many of the user's own inputs returned. */
  int givenReturned;

  private final String signature;
  private final Worlds worlds;
  private final Referee referee;
  private final long stepsAtStart;
  private long probes;
  private long probesThatReturned;
  private int oversized;
  private int refused;

  Tally(String signature, Worlds worlds, Referee referee, int wanted) {
    this.signature = signature;
    this.worlds = worlds;
    this.referee = referee;
    this.wanted = wanted;
    stepsAtStart = worlds.stepsTaken;
    worlds.allowance = STEPS_A_CALL;
  }

  /** Returns whether this was the first probe to return. */
  boolean noteProbe(boolean hasReturned) {
    probes++;
    return hasReturned && probesThatReturned++ == 0;
  }

  boolean hasReturned() {
    return probesThatReturned + returned > 0;
  }

  void noteAbandoned(List<Call> calls, Abandoned stopped) {
    // A member may need much work for any input.
    if (stopped.isOversized()
        && ++oversized % 12 == 0
        && !hasReturned()
        && worlds.allowance < MOST_STEPS_A_CALL) {
      worlds.allowance *= 10;
      leftOut.values().removeIf(own -> own.kind == Abandoned.Kind.OVERSIZED);
      return;
    }
    if (!stopped.isOversized()) refused++;
    String reason = stopped.getMessage();
    if (reason == null || (leftOut.size() == MOST_REASONS && !leftOut.containsKey(reason))) return;
    if (stopped.culprit != null && !stopped.culprit.equals(signature)) {
      otherReason = "it needs " + stopped.culprit + ", and " + reason;
      return;
    }
    LeftOut own = leftOut.computeIfAbsent(reason, key -> new LeftOut());
    String example = Call.format(calls);
    if (own.inputs.size() < MOST_COUNTED) own.inputs.add(example.hashCode());
    if (own.example == null || example.length() < own.example.length()) own.example = example;
    own.kind = stopped.kind;
  }

  /**
   * A fifth of the cases may throw, and nearly half if they are telling ones. All may if there is
   * no hope of others.
   */
  boolean allowsThrow(boolean isTelling) {
    long thrown = cases - returned;
    return (isTelling ? thrown * 2 + 2 < wanted : thrown * 5 < cases)
        || (probesThatReturned == 0 && probes > PATIENCE_WITH_THROWS);
  }

  private long stepsTaken() {
    return worlds.stepsTaken - stepsAtStart;
  }

  boolean canAffordSearch() {
    return !isSpent()
        && stepsTaken()
            < STEPS_A_MEMBER + FURTHER_STEPS_A_CASE / 5 * wanted + FURTHER_STEPS_A_CASE / 2 * cases;
  }

  boolean isTooSlow() {
    return stepsTaken()
        > 2 * STEPS_A_MEMBER
            + FURTHER_STEPS_A_CASE * 2 * wanted
            + (returned < LEAST_CASES ? 10 * worlds.allowance : 0);
  }

  boolean isSpent() {
    return isTooSlow()
        || (cases == 0 && refused > PATIENCE_WITH_REFUSALS)
        || referee.spoilt > MOST_SPOILT_WORLDS;
  }
}
