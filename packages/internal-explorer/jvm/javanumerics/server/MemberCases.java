package javanumerics.server;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javanumerics.calls.Call;
import javanumerics.calls.Execution;
import javanumerics.calls.Member;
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

/**
 * The cases of one member: its edge values, and then what the search proposes, as far as the
 * referee passes them.
 */
final class MemberCases {

  private static final int MOST_IDLE_TURNS = 400;
  private static final int TRIES_A_GIVEN_INPUT = 40;
  private static final int STORED_ACCESSORS = 6;
  private static final int COMPARED_ACCESSORS = 12;
  private static final int REMEMBERED_CASES = 1 << 16;

  private final Member member;
  private final Tally tally;
  private final Budget budget;
  private final int lessonsAtStart;

  /** Whether any case has shown a value, rather than only that a call did not throw. */
  private boolean hasShownValue;

  private final Session session;
  private final Planner planner;
  private final Search search;
  private final Deque<Plan> edges = new ArrayDeque<>();
  private final long[] hashes = new long[REMEMBERED_CASES];

  MemberCases(Session session, Member member, int wanted) {
    this.session = session;
    this.member = member;
    // Each member has its own stream, so a filter or a new method changes no other's inputs.
    Dice dice = new Dice(session.seed + " " + member.signature);
    planner = new Planner(member, session.context, dice);
    planner.experience.noteOversized(session.worlds.lossesTo(member.signature) * 1_000_000);
    tally = new Tally(member.signature, wanted);
    budget = new Budget(session.worlds, session.referee, tally);
    search = new Search(planner, dice, session.referee, session.context.bounds, tally, budget);
    lessonsAtStart = session.referee.instability.lessons();
    if (session.worlds.lossesTo(member.signature) == 0) edges.addAll(planner.edges(Math.min(wanted / 3 + 1, 100)));
  }

  /**
   * Returns the case for arguments that the user chose. Throws {@link Abandoned} if there is none.
   */
  Message given(List<String> tokens) throws ReflectiveOperationException {
    List<Value> parameters = new ArrayList<>();
    for (String token : tokens) parameters.add(Value.of(member.parameters.get(parameters.size()), token));
    long allowance = session.worlds.allowance;
    session.worlds.allowance = Guard.UNLIMITED;
    try {
      Abandoned last = Abandoned.skipped(Reason.NO_RECEIVER);
      for (int tries = 0; tries < (member.hasReceiver ? TRIES_A_GIVEN_INPUT : 3); tries++) {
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
    for (
      int idle = 0;
      idle < MOST_IDLE_TURNS * (tally.returned == 0 ? 10 : 1) && tally.cases < tally.wanted && !budget.isSpent();
      idle++
    ) {
      Search.Proposal proposal;
      try {
        proposal = edges.isEmpty() ? search.propose() : new Search.Proposal(edges.remove(), true);
      } catch (Abandoned unbuildable) {
        if (tally.omissions.otherReason == null) tally.omissions.otherReason = unbuildable.reason;
        continue;
      }
      Message found = proposal == null ? null : attempt(proposal);
      if (found != null) {
        tally.cases++;
        return found;
      }
      if (session.referee.instability.always.containsKey(member.signature)) break;
    }
    return null;
  }

  /** Whether the cases so far may hold a call that has turned out to be unstable. */
  boolean isOutdated() {
    return session.referee.instability.lessons() != lessonsAtStart;
  }

  Message summary() {
    return new Message()
      .with("omissions", tally.omissions.messages())
      .with("otherReason", tally.omissions.otherReason)
      .with("unstable", session.referee.instability.always.keySet())
      .with("returned", tally.returned + tally.givenReturned)
      .with("isBlind", !hasShownValue)
      .with("isSlow", budget.isOutOfSteps())
      .with("isStateful", session.referee.staticState.isEverSetBack());
  }

  private Message attempt(Search.Proposal proposal) throws ReflectiveOperationException {
    Script script = proposal.plan.script(true);
    long hash = Dice.hashOf(Call.format(script.calls));
    script.turn = tally.cases;
    if (session.purpose == Session.Purpose.RECORD) {
      script.isThorough = tally.cases % 8 == 0;
      script.mostAccessors = STORED_ACCESSORS;
    } else if (!proposal.isTelling && tally.cases % 4 != 0) {
      script.isThorough = false;
      script.mostAccessors = COMPARED_ACCESSORS;
    }
    int bucket = (int) hash & (REMEMBERED_CASES - 1);
    if (hashes[bucket] == hash || !session.context.bounds.allow(script.calls)) return null;
    try {
      Execution execution = judge(script);
      Execution.Step subject = execution.steps.get(script.subjectIndex);
      if (subject.isSkipped || (subject.thrown != null && !tally.allowsThrow(proposal.isTelling))) return null;
      hashes[bucket] = hash;
      if (stumbledOverNull(execution) && (proposal.plan.passesNull() || passesOnNull(execution))) return null;
      if (subject.thrown == null) tally.returned++;
      return accept(proposal.plan, script, execution);
    } catch (Abandoned stopped) {
      if (stopped.isOversized()) planner.experience.noteOversized(1);
      budget.noteAbandoned(proposal.plan.script(false).calls, stopped);
      return null;
    }
  }

  private Execution judge(Script script) throws ReflectiveOperationException {
    session.tools.beginCase();
    return session.referee.judge(script, true);
  }

  private static boolean passesOnNull(Execution execution) {
    return execution.steps
      .stream()
      .flatMap(step -> step.call.arguments.stream())
      .anyMatch(token -> token.startsWith("$") && execution.steps.get(Call.indexOf(token)).token.equals("null"));
  }

  /**
   * Whether a null was dereferenced, as opposed to being refused on purpose. No port sets out to do
   * the same.
   */
  private static boolean stumbledOverNull(Execution execution) {
    for (Execution.Step step : execution.steps) {
      if (!(step.thrown instanceof NullPointerException)) continue;
      StackTraceElement[] frames = step.thrown.getStackTrace();
      String message = step.thrown.getMessage();
      boolean isRefusal =
        frames.length > 1 && frames[0].getMethodName().equals("requireNonNull")
          ? !frames[1].getClassName().startsWith("java.")
          : message != null && !message.startsWith("Cannot ");
      if (!isRefusal) return true;
    }
    return false;
  }

  private Message accept(Plan plan, Script script, Execution execution) {
    session.tools.keepCase();
    for (Execution.Step step : execution.steps.subList(script.subjectIndex, execution.steps.size())) {
      hasShownValue |= step.hasValue && !step.token.equals("object");
    }
    boolean needsNoSequence =
      plan.steps.size() == 1 &&
      member.isPlain() &&
      session.purpose != Session.Purpose.MODULE &&
      execution.steps
        .subList(script.subjectIndex + 1, execution.steps.size())
        .stream()
        .allMatch(step -> showsNoChange(step, execution));
    if (!needsNoSequence) return Session.caseOf(execution);
    return Session.caseOf(plan.script(false).calls, execution.steps.get(script.subjectIndex).token);
  }

  private static boolean showsNoChange(Execution.Step step, Execution execution) {
    return (
      step.call.signature.startsWith("value:") &&
      step.token.equals(execution.steps.get(Call.indexOf(step.call.arguments.get(0))).token)
    );
  }
}
