package javanumerics.judging;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;
import javanumerics.isolation.World;
import javanumerics.isolation.Worlds;
import javanumerics.staticstate.StaticState;
import javanumerics.staticstate.WatchedWorld;

/** Runs a case again in a second world, which has another history, other identity hashes and another clock. */
final class Twin {

  /** A rare dependence on chance shows only in some eras, so a member's first cases run in many. */
  private static final int ERAS_WHILE_NEW = 10;

  private static final int CASES_WHILE_NEW = 5;

  /** Cases that use chance are counted apart, since they may come late and are the ones in doubt. */
  private static final int CHANCY_CASES_WHILE_NEW = 25;

  /** The survey has many samples, and the third era is the last that pushes chance to an end of its range. */
  private static final int ERAS_IN_SURVEY = 3;

  /** A case that takes more steps is repeated only once. */
  private static final long STEPS_OF_A_SLOW_CASE = 1_000_000;

  final WatchedWorld world;
  private final Worlds worlds;
  private final StaticState staticState;
  private int cases;
  private int chancyCases;

  Twin(Worlds worlds, StaticState staticState) {
    this.worlds = worlds;
    this.staticState = staticState;
    world = new WatchedWorld(worlds, World.Kind.PLAIN);
  }

  void beginMember() {
    cases = chancyCases = 0;
  }

  /** Counts a case, and returns in how many eras it is to be repeated. */
  int erasFor(boolean usedChance, long steps) {
    boolean isNew = usedChance ? chancyCases++ < CHANCY_CASES_WHILE_NEW : cases++ < CASES_WHILE_NEW;
    if (!staticState.isSurveyed) return ERAS_IN_SURVEY;
    return isNew && steps <= STEPS_OF_A_SLOW_CASE ? ERAS_WHILE_NEW : 1;
  }

  /** Runs calls that must leave the {@code changed} fields as they found them. Throws {@link Abandoned} if not. */
  Execution repeat(List<Call> calls, int era, Set<String> changed) throws ReflectiveOperationException {
    try {
      Execution again = worlds.runAll(world.world(), calls, era);
      if (changed.isEmpty() || Collections.disjoint(changed, staticState.changesIn(world))) return again;
      throw Abandoned.skipped(Reason.changesState(changed, false));
    } catch (Abandoned stopped) {
      if (!changed.isEmpty()) world.renew();
      throw stopped;
    }
  }
}
