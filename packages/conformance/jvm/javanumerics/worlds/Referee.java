package javanumerics.worlds;

import java.util.*;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.Member;
import javanumerics.hooks.Abandoned;
import javanumerics.hooks.Chance;
import javanumerics.hooks.Guard;
import javanumerics.hooks.Trace;
import javanumerics.plans.Plan.Script;
import javanumerics.plans.Repertoire;

/**
 * Runs cases, and passes only those that stand on their own. Each runs in a world that is new for
 * every member, and again in a twin that has another history, other identity hashes and another
 * clock. Its methods throw {@link Abandoned} for a case that does not pass.
 */
public final class Referee {
  private static final int LONGEST_MADE_UP_CASE = 60_000;
  private static final int LONGEST_CASE = 1_000_000;
  private static final int REPEATS_WHILE_NEW = 10;
  private static final int CASES_WHILE_NEW = 5;
  private static final int CHANCY_CASES_WHILE_NEW = 25;
  private static final long STEPS_OF_A_SLOW_CASE = 1_000_000;
  private static final int CASES_A_WORLD = 10_000;
  private static final int WRITING_SAMPLES_A_MEMBER = 3;

  public final Instability instability = new Instability();
  public final StaticState staticState;
  private final Worlds worlds;
  private final Repertoire repertoire;
  private World world;
  private StaticFields fields;
  private World twin;
  private StaticFields twinFields;
  private int judged;
  private int cases;
  private int chancyCases;

  /** How often a case has spoilt the world since the member began. */
  public int spoilt;

  public Referee(Worlds worlds, Repertoire repertoire, List<Member> subjects)
      throws ClassNotFoundException {
    this.worlds = worlds;
    this.repertoire = repertoire;
    staticState = new StaticState(worlds, repertoire, instability, subjects);
    renewTwin();
    for (Member subject : subjects) worlds.initialize(twin, subject.owner.getName(), 1);
  }

  public void beginMember(Member member) throws ClassNotFoundException {
    renewWorld();
    worlds.initialize(world, member.owner.getName(), 0);
    judged = cases = chancyCases = spoilt = 0;
  }

  private void renewWorld() {
    world = worlds.create(true);
    fields = worlds.watch(world);
  }

  private void renewTwin() {
    twin = worlds.create(false);
    twinFields = worlds.watch(twin);
  }

  /**
   * Learns from a few cases of each member which are unstable, and what changes static state,
   * before any is trusted.
   */
  public void survey(List<List<Script>> samplesByMember) throws ReflectiveOperationException {
    List<Script> reading = new ArrayList<>();
    List<Script> writing = new ArrayList<>();
    List<List<Call>> writingCalls = new ArrayList<>();
    renewWorld();
    for (List<Script> samples : samplesByMember) {
      int writes = 0;
      List<List<Call>> answered = new ArrayList<>();
      for (Script sample : samples) {
        Execution execution = worlds.begin(world, true, 0);
        boolean isAnswered = attempt(() -> runObserved(execution, sample));
        Set<String> written = staticState.changesIn(fields);
        boolean hasWritten = !written.isEmpty();
        if (hasWritten) {
          staticState.noteWrites(sample.calls.get(sample.subjectIndex).signature, written);
          renewWorld();
        }
        if (isAnswered) (hasWritten ? writing : reading).add(sample);
        if (isAnswered && sample.calls.stream().noneMatch(Referee::isStaticVoid))
          answered.add(execution.calls());
        if (hasWritten && ++writes == WRITING_SAMPLES_A_MEMBER) break;
      }
      // A setter among the first samples would hide the change that is being examined.
      (writes > 0 ? writingCalls : staticState.survey.samples).addAll(answered);
    }
    staticState.survey.samples.addAll(writingCalls);
    writing.addAll(reading);
    for (Script sample : writing) attempt(() -> judge(sample, true));
    staticState.isSurveyed = true;
  }

  private static boolean isStaticVoid(Call call) {
    return call.signature.endsWith(":void") && !call.signature.contains("#");
  }

  private interface Attempt {
    void make() throws ReflectiveOperationException;
  }

  private static boolean attempt(Attempt attempt) throws ReflectiveOperationException {
    try {
      attempt.make();
      return true;
    } catch (Abandoned stopped) {
      return false;
    }
  }

  /** Runs a script just to see where it goes. Its comparisons are left in the trace. */
  public Execution probe(Script script) throws ReflectiveOperationException {
    Execution execution = worlds.begin(world, false, 0);
    Trace.begin();
    try {
      for (Call call : script.calls) {
        Trace.setInSubject(execution.steps.size() == script.subjectIndex);
        worlds.run(execution, call);
      }
    } finally {
      Trace.end();
      settle(script.calls);
    }
    return execution;
  }

  private List<Call> settle(List<Call> calls) throws ReflectiveOperationException {
    try {
      return staticState.settle(world, fields, calls);
    } catch (Abandoned unsettled) {
      spoilt++;
      renewWorld();
      throw unsettled;
    }
  }

  private void runObserved(Execution execution, Script script) throws ReflectiveOperationException {
    new Observer(worlds, execution, repertoire, instability).run(script);
  }

  /**
   * Returns a script's calls as they ran, followed by those that observe, if wanted, and any that
   * set static state back.
   */
  public Execution judge(Script script, boolean observes) throws ReflectiveOperationException {
    // A cache in the user's code would otherwise grow with the number of cases.
    if (++judged % CASES_A_WORLD == 0) {
      renewWorld();
      renewTwin();
    }
    long stepsBefore = worlds.stepsTaken;
    Execution execution = worlds.begin(world, true, 0);
    try {
      if (observes) runObserved(execution, script);
      else for (Call call : script.calls) worlds.run(execution, call);
    } catch (Abandoned stopped) {
      settle(script.calls);
      throw stopped;
    }
    boolean usedChance = Chance.wasUsed();
    Set<String> changed = staticState.changesIn(fields);
    List<Call> calls = execution.calls();
    calls.addAll(settle(calls));
    for (Call call : calls) {
      String objection =
          call.observes && observes ? null : instability.objectionTo(call.signature, usedChance);
      if (objection == null) continue;
      boolean isAlways = instability.always.containsKey(call.signature);
      throw new Abandoned(isAlways ? Abandoned.Kind.SKIPPED : Abandoned.Kind.CHANCY, objection)
          .blaming(call.signature);
    }
    int longest = worlds.allowance == Guard.UNLIMITED ? LONGEST_CASE : LONGEST_MADE_UP_CASE;
    if (Call.format(calls).length() + execution.results().length() > longest) {
      throw Abandoned.oversized("its result is too long");
    }
    boolean isNew = usedChance ? chancyCases++ < CHANCY_CASES_WHILE_NEW : cases++ < CASES_WHILE_NEW;
    boolean isSlow = worlds.stepsTaken - stepsBefore > STEPS_OF_A_SLOW_CASE;
    int repeats = !staticState.isSurveyed ? 3 : isNew && !isSlow ? REPEATS_WHILE_NEW : 1;
    // The restoring calls were found by trial, so only the twin has run such a case from end to
    // end.
    Execution first = changed.isEmpty() ? execution : repeat(calls, 0, changed);
    for (int era = 1; era <= repeats; era++) {
      if (!instability.compare(first, repeat(calls, era, changed), usedChance))
        throw Abandoned.skipped(null);
    }
    return first;
  }

  private Execution repeat(List<Call> calls, int era, Set<String> changed)
      throws ReflectiveOperationException {
    try {
      Execution again = worlds.runAll(twin, calls, era);
      if (changed.isEmpty() || Collections.disjoint(changed, staticState.changesIn(twinFields)))
        return again;
      throw Abandoned.skipped(
          "it changes " + String.join(", ", changed) + ", and no call was found that sets it back");
    } catch (Abandoned stopped) {
      if (!changed.isEmpty()) renewTwin();
      throw stopped;
    }
  }
}
