package javanumerics.judging;

import java.util.List;
import java.util.Set;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.Member;
import javanumerics.drafting.Plan.Script;
import javanumerics.drafting.Repertoire;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Guard;
import javanumerics.guard.Reason;
import javanumerics.isolation.World;
import javanumerics.isolation.Worlds;
import javanumerics.standins.Chance;
import javanumerics.standins.ChanceUse;
import javanumerics.staticstate.StaticState;
import javanumerics.staticstate.WatchedWorld;
import javanumerics.trace.Trace;

/**
 * Runs cases, and passes only those that stand on their own. Each runs in a world that is new for every member, and
 * again in the {@link Twin}. Its methods throw {@link Abandoned} for a case that does not pass.
 */
public final class Referee {

  /** In characters. A user's own case, and one that is meant to be long, may be as long as a line of a vector file. */
  private static final int LONGEST_MADE_UP_CASE = 60_000;

  private static final int LONGEST_CASE = 1_000_000;

  /** A cache in the user's code would otherwise grow with the number of cases. */
  private static final int CASES_A_WORLD = 10_000;

  public final Instability instability = new Instability();
  public final StaticState staticState;
  final WatchedWorld world;
  private final Twin twin;
  private final Worlds worlds;
  private final Repertoire repertoire;
  private final IgnoredExceptions ignored;
  private int judged;

  public Referee(Worlds worlds, Repertoire repertoire, List<Member> subjects, IgnoredExceptions ignored)
    throws ClassNotFoundException {
    this.worlds = worlds;
    this.repertoire = repertoire;
    this.ignored = ignored;
    staticState = new StaticState(worlds, repertoire, instability, subjects);
    world = new WatchedWorld(worlds, World.Kind.TRACED);
    twin = new Twin(worlds, staticState);
    for (Member subject : subjects) worlds.initialize(twin.world.world(), subject.owner.getName(), 1);
  }

  public void beginMember(Member member) throws ClassNotFoundException {
    world.renew();
    worlds.initialize(world.world(), member.owner.getName(), 0);
    twin.beginMember();
    judged = staticState.spoiltWorlds = 0;
  }

  /** Returns how often a case has spoilt the world since the member began. */
  public int spoiltWorlds() {
    return staticState.spoiltWorlds;
  }

  /** Runs a script just to see where it goes. Its comparisons are left in the trace. */
  public Execution probe(Script script) throws ReflectiveOperationException {
    Execution execution = worlds.begin(world.world(), false, 0);
    ChanceUse use = Chance.ofCase();
    Trace.begin();
    try {
      for (Call call : script.calls) {
        Trace.setInSubject(execution.steps.size() == script.subjectIndex);
        worlds.run(execution, call);
      }
    } finally {
      Trace.end();
      staticState.settle(world, script.calls);
    }
    instability.refuseIfRandom(script.calls, use);
    return execution;
  }

  /** Runs a script and the calls that observe it, and leaves the static fields as they then are. */
  Execution runObserved(Script script) throws ReflectiveOperationException {
    Execution execution = worlds.begin(world.world(), true, 0);
    new Observer(worlds, execution, repertoire, instability, ignored).run(script);
    return execution;
  }

  /** Returns a script's calls as they ran, followed by those that observe, if wanted, and any that set static state back. */
  public Execution judge(Script script, boolean observes) throws ReflectiveOperationException {
    if (++judged % CASES_A_WORLD == 0) {
      world.renew();
      twin.world.renew();
    }
    long stepsBefore = worlds.stepsTaken;
    Execution execution = runOrSettle(script, observes);
    ChanceUse use = Chance.ofCase();
    Set<String> changed = staticState.changesIn(world);
    List<Call> calls = execution.calls();
    calls.addAll(staticState.settle(world, calls));
    instability.refuseIfUnstable(calls, use);
    refuseIfTooLong(calls, execution, script.isLong || worlds.allowance == Guard.UNLIMITED);

    int eras = twin.erasFor(!use.any.isEmpty(), worlds.stepsTaken - stepsBefore);
    // The restoring calls were found by trial, so only the twin can run such a case from end to end.
    Execution first = changed.isEmpty() ? execution : twin.repeat(calls, 0, changed);
    for (int era = 1; era <= eras; era++) {
      Execution again = twin.repeat(calls, era, changed);
      if (!again.results().equals(first.results())) throw diagnose(first, again, use, era);
    }
    ignored.refuseIfThrownIn(first);
    return first;
  }

  private Abandoned diagnose(Execution first, Execution again, ChanceUse use, int era)
    throws ReflectiveOperationException {
    // Chance may have led the second run to a further source.
    use.any.or(Chance.ofCase().any);
    use.draws.or(Chance.ofCase().draws);
    try {
      new Diagnosis(worlds, world.world(), twin.world.world(), repertoire, instability).learnFrom(
        first,
        again,
        use,
        era
      );
    } finally {
      // It runs parts of the case, which may lack the calls that set static fields back.
      if (!staticState.changesIn(world).isEmpty()) world.renew();
      if (!staticState.changesIn(twin.world).isEmpty()) twin.world.renew();
    }
    return Abandoned.forAnotherTry();
  }

  private Execution runOrSettle(Script script, boolean observes) throws ReflectiveOperationException {
    try {
      return observes ? runObserved(script) : worlds.runAll(world.world(), script.calls, 0);
    } catch (Abandoned stopped) {
      staticState.settle(world, script.calls);
      throw stopped;
    }
  }

  private static void refuseIfTooLong(List<Call> calls, Execution execution, boolean mayBeLong) {
    int longest = mayBeLong ? LONGEST_CASE : LONGEST_MADE_UP_CASE;
    int length = Call.format(calls).length() + execution.results().length();
    if (length > longest) throw Abandoned.oversized(Reason.RESULT_TOO_LONG);
  }
}
