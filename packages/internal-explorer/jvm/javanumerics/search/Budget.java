package javanumerics.search;

import static javanumerics.search.SearchWeights.*;

import java.util.List;
import javanumerics.calls.Call;
import javanumerics.guard.Abandoned;
import javanumerics.isolation.Worlds;
import javanumerics.judging.Referee;

/** How much more work one member may take. It is counted in steps, so that a seed gives the same cases on any machine. */
public final class Budget {

  private final Worlds worlds;
  private final Referee referee;
  private final Tally tally;
  private final long stepsAtStart;

  public Budget(Worlds worlds, Referee referee, Tally tally) {
    this.worlds = worlds;
    this.referee = referee;
    this.tally = tally;
    stepsAtStart = worlds.stepsTaken;
    resetAllowance(worlds);
  }

  public static void resetAllowance(Worlds worlds) {
    worlds.allowance = STEPS_A_CALL;
  }

  /** Notes an input that gave no answer. If none does for want of steps, calls are allowed more. */
  public void noteAbandoned(List<Call> calls, Abandoned stopped) {
    tally.countAbandoned(stopped);
    boolean needsMoreSteps = stopped.isOversized() && tally.oversized % OVERSIZED_TO_RAISE == 0 && !tally.hasReturned();
    if (needsMoreSteps && worlds.allowance < MOST_STEPS_A_CALL) {
      worlds.allowance *= RAISE;
      tally.omissions.forgetOversized();
    } else {
      tally.omissions.add(calls, stopped);
    }
  }

  private long stepsTaken() {
    return worlds.stepsTaken - stepsAtStart;
  }

  public boolean allowsSearch() {
    long steps = SEARCH_STEPS + SEARCH_STEPS_A_WANTED_CASE * tally.wanted + SEARCH_STEPS_A_FOUND_CASE * tally.cases;
    return !isSpent() && stepsTaken() < steps;
  }

  public boolean isOutOfSteps() {
    long grace = tally.returned < LEAST_CASES ? CALLS_FOR_LEAST_CASES * worlds.allowance : 0;
    return stepsTaken() > MEMBER_STEPS + MEMBER_STEPS_A_WANTED_CASE * tally.wanted + grace;
  }

  public boolean isSpent() {
    boolean isAllRefused = tally.cases == 0 && tally.refused > PATIENCE_WITH_REFUSALS;
    return isOutOfSteps() || isAllRefused || referee.spoiltWorlds() > MOST_SPOILT_WORLDS;
  }
}
