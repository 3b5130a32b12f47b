package javanumerics.server;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.Member;
import javanumerics.drafting.LongPlanner;
import javanumerics.drafting.Plan;
import javanumerics.drafting.Plan.Script;
import javanumerics.drafting.Planner;
import javanumerics.drafting.Value;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Guard;
import javanumerics.guard.Reason;
import javanumerics.messages.Message;
import javanumerics.search.Budget;
import javanumerics.search.Search;
import javanumerics.search.Tally;
import javanumerics.values.Dice;

/** The cases of one member: its edge values, and then what the search proposes, as far as the referee passes them. */
final class MemberCases {

  /** After so many plans in a row that give no new case, there are none left. Until one returns, it tries for longer. */
  private static final int MOST_IDLE_TURNS = 400;

  private static final int MOST_IDLE_TURNS_BEFORE_RETURN = 4_000;
  private static final int MOST_EDGE_CASES = 100;

  /** A given input needs a receiver on which it does not throw, or just another try once something has been learnt. */
  private static final int TRIES_WITH_RECEIVER = 40;

  private static final int TRIES_WITHOUT_RECEIVER = 3;

  /** Most cases call only so many accessors, which take turns, and look at unchanged objects only every so often. */
  private static final int STORED_ACCESSORS = 6;

  private static final int COMPARED_ACCESSORS = 12;
  private static final int STORED_CASES_A_THOROUGH_ONE = 8;
  private static final int COMPARED_CASES_A_THOROUGH_ONE = 4;

  /** A long plan is tried every so many cases, while their characters stay below so many for each case that is wanted. */
  private static final int CASES_A_LONG_ONE = 12;

  private static final int LONG_CHARACTERS_A_CASE = 1_500;
  private static final int REMEMBERED_CASES = 1 << 16;

  private final Session session;
  private final Member member;
  private final Planner planner;
  private final LongPlanner longPlanner;
  private final Search search;
  private final Tally tally;
  private final Budget budget;
  private final int lessonsAtStart;
  private final Deque<Plan> edges = new ArrayDeque<>();
  private final long[] hashes = new long[REMEMBERED_CASES];
  private long longCharacters;

  /** Whether any case has shown a value, rather than only that a call did not throw. */
  private boolean hasShownValue;

  MemberCases(Session session, Member member, int wanted) {
    this.session = session;
    this.member = member;
    // Each member has its own stream, so a filter or a new method changes no other's inputs.
    Dice dice = new Dice(session.seed + " " + member.signature);
    planner = new Planner(member, session.context, dice);
    longPlanner = new LongPlanner(planner);
    tally = new Tally(member.signature, wanted);
    budget = new Budget(session.worlds, session.referee, tally);
    search = new Search(planner, dice, session.referee, session.context.bounds, tally, budget);
    lessonsAtStart = session.referee.instability.lessons();
    if (hasLostJvm()) planner.experience.forbidLarge();
    else edges.addAll(planner.edges(Math.min(wanted / 3 + 1, MOST_EDGE_CASES)));
  }

  private boolean hasLostJvm() {
    return session.worlds.lossesTo(member.signature) > 0;
  }

  /** Returns the case for arguments that the user chose. Throws {@link Abandoned} if there is none. */
  Message given(List<String> tokens) throws ReflectiveOperationException {
    List<Value> parameters = new ArrayList<>();
    for (String token : tokens) parameters.add(Value.of(member.parameters.get(parameters.size()), token));
    long allowance = session.worlds.allowance;
    session.worlds.allowance = Guard.UNLIMITED;
    try {
      Abandoned last = Abandoned.skipped(Reason.NO_RECEIVER);
      for (int left = member.hasReceiver ? TRIES_WITH_RECEIVER : TRIES_WITHOUT_RECEIVER; left > 0; left--) {
        Plan plan = planner.around(parameters);
        try {
          Script script = plan.script(true);
          Execution execution = judge(script);
          if (execution.steps.get(script.subjectIndex).isSkipped) continue;
          search.keep(plan);
          if (execution.steps.get(script.subjectIndex).thrown == null) tally.givenReturned++;
          return accept(plan, script, execution);
        } catch (Abandoned stopped) {
          if (stopped.reason != null) last = stopped;
        }
      }
      throw last;
    } finally {
      session.worlds.allowance = allowance;
    }
  }

  /** Returns the next case, or null if there are enough, or no new one can be found. */
  Message next() throws ReflectiveOperationException {
    if (tally.cases >= tally.wanted || budget.isSpent()) return null;
    Message found = isLongOneDue() ? longCase() : null;
    for (int idle = 0; found == null && isWorthAnotherTurn(idle); idle++) found = proposedCase();
    if (found != null) tally.cases++;
    return found;
  }

  private boolean isWorthAnotherTurn(int idle) {
    if (budget.isSpent() || session.referee.instability.always.containsKey(member.signature)) return false;
    return idle < (tally.returned == 0 ? MOST_IDLE_TURNS_BEFORE_RETURN : MOST_IDLE_TURNS);
  }

  /** Whether the cases so far may hold a call that has turned out to be unstable. */
  boolean isOutdated() {
    return session.referee.instability.lessons() != lessonsAtStart;
  }

  Message summary() {
    return new Message()
      .with("omissions", tally.omissions.messages())
      .with("otherReason", tally.omissions.otherReason)

      .with("ignored", tally.ignored)
      .with("returned", tally.returned + tally.givenReturned)
      .with("isBlind", !hasShownValue)
      .with("isSlow", budget.isOutOfSteps())
      .with("isStateful", session.referee.staticState.isEverSetBack());
  }

  private Message proposedCase() throws ReflectiveOperationException {
    Search.Proposal proposal;
    try {
      proposal = edges.isEmpty() ? search.propose() : new Search.Proposal(edges.remove(), true);
    } catch (Abandoned unbuildable) {
      if (tally.omissions.otherReason == null) tally.omissions.otherReason = unbuildable.reason;
      return null;
    }
    if (proposal == null) return null;
    try {
      return caseOf(proposal.plan, scriptOf(proposal), proposal.isTelling);
    } catch (Abandoned stopped) {
      planner.experience.noteAbandoned(proposal.plan, stopped);
      budget.noteAbandoned(proposal.plan.script(false).calls, stopped);
      return null;
    }
  }

  /** Long plans come after the edges, when the search has learnt which arguments return. */
  private boolean isLongOneDue() {
    boolean isAffordable = longCharacters < (long) LONG_CHARACTERS_A_CASE * tally.wanted && budget.allowsSearch();
    return edges.isEmpty() && tally.cases % CASES_A_LONG_ONE == CASES_A_LONG_ONE - 1 && isAffordable && !hasLostJvm();
  }

  private Message longCase() throws ReflectiveOperationException {
    try {
      Plan plan = longPlanner.next();
      if (plan == null) return null;
      Script script = plan.script(true);
      script.isLong = true;
      longCharacters += Call.format(script.calls).length();
      return caseOf(plan, script, false);
    } catch (Abandoned stopped) {
      // It was a long shot, and says nothing about the member's ordinary inputs.
      return null;
    }
  }

  private Script scriptOf(Search.Proposal proposal) {
    Script script = proposal.plan.script(true);
    script.turn = tally.cases;
    if (session.purpose == Session.Purpose.RECORD) {
      script.isThorough = tally.cases % STORED_CASES_A_THOROUGH_ONE == 0;
      script.mostAccessors = STORED_ACCESSORS;
    } else if (!proposal.isTelling && tally.cases % COMPARED_CASES_A_THOROUGH_ONE != 0) {
      script.isThorough = false;
      script.mostAccessors = COMPARED_ACCESSORS;
    }
    return script;
  }

  /** Returns the case of a plan, or null if it is not new or not wanted. */
  private Message caseOf(Plan plan, Script script, boolean isTelling) throws ReflectiveOperationException {
    long hash = Dice.hashOf(Call.format(script.calls));
    int bucket = (int) hash & (REMEMBERED_CASES - 1);
    if (hashes[bucket] == hash || !session.context.bounds.allow(script.calls)) return null;
    Execution execution;
    try {
      execution = judge(script);
    } catch (Abandoned stopped) {
      if (stopped.reason != Reason.IGNORED) throw stopped;
      hashes[bucket] = hash;
      tally.ignored++;
      throw stopped;
    }
    Execution.Step subject = execution.steps.get(script.subjectIndex);
    if (subject.isSkipped || (subject.thrown != null && !tally.allowsThrow(isTelling))) return null;
    hashes[bucket] = hash;
    if (Stumbles.isOverMadeUpValue(plan, execution)) return null;
    if (subject.thrown == null) tally.returned++;
    return accept(plan, script, execution).with("isTelling", isTelling);
  }

  private Execution judge(Script script) throws ReflectiveOperationException {
    session.tools.beginCase();
    return session.referee.judge(script, true);
  }

  private Message accept(Plan plan, Script script, Execution execution) {
    session.tools.keepCase();
    List<Execution.Step> fromSubject = execution.steps.subList(script.subjectIndex, execution.steps.size());
    for (Execution.Step step : fromSubject) hasShownValue |= step.hasValue && !step.token.equals("object");
    boolean needsNoSequence =
      plan.steps.size() == 1 &&
      member.isPlain() &&
      session.purpose != Session.Purpose.MODULE &&
      fromSubject
        .stream()
        .skip(1)
        .allMatch(step -> showsNoChange(step, execution));
    Message found = needsNoSequence
      ? Session.caseOf(plan.script(false).calls, fromSubject.get(0).token)
      : Session.caseOf(execution);
    return session.purpose == Session.Purpose.RECORD ? found.with("probes", session.tools.probesOfCase()) : found;
  }

  private static boolean showsNoChange(Execution.Step step, Execution execution) {
    if (!step.call.signature.startsWith("value:")) return false;
    return step.token.equals(execution.steps.get(Call.indexOf(step.call.arguments.get(0))).token);
  }
}
