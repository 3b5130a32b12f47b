package javanumerics.search;

import static javanumerics.search.SearchWeights.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Execution;
import javanumerics.drafting.Bounds;
import javanumerics.drafting.Mutator;
import javanumerics.drafting.Plan;
import javanumerics.drafting.Plan.Script;
import javanumerics.drafting.Planner;
import javanumerics.guard.Abandoned;
import javanumerics.judging.Referee;
import javanumerics.trace.Comparison;
import javanumerics.trace.Site;
import javanumerics.trace.Trace;
import javanumerics.values.Dice;

/**
 * Proposes plans for one member. It tries many more than it proposes: it keeps those that do something new at a
 * comparison, aims at the comparisons that they reach, and varies them.
 */
public final class Search {

  /** A plan worth a case. A telling one takes a new path or meets a limit, and is worth a case even if it throws. */
  public static final class Proposal {

    public final Plan plan;
    public final boolean isTelling;

    public Proposal(Plan plan, boolean isTelling) {
      this.plan = plan;
      this.isTelling = isTelling;
    }
  }

  private final Planner planner;
  private final Mutator mutator;
  private final Aimer aimer;
  private final Dice dice;
  private final Referee referee;
  private final Bounds bounds;
  private final Tally tally;
  private final Budget budget;
  private final List<Plan> kept = new ArrayList<>();

  /** The kept plans whose comparisons have not been aimed at yet. */
  private final Deque<Plan> frontier = new ArrayDeque<>();

  private final Deque<Proposal> waiting = new ArrayDeque<>();
  private final int openingProbes;
  private final boolean hasHistory;
  private int probes;
  private boolean hasOpened;

  public Search(Planner planner, Dice dice, Referee referee, Bounds bounds, Tally tally, Budget budget) {
    this.planner = planner;
    this.dice = dice;
    this.referee = referee;
    this.bounds = bounds;
    this.tally = tally;
    this.budget = budget;
    openingProbes = (int) Math.min(MOST_OPENING_PROBES, (long) OPENING_PROBES_A_CASE * tally.wanted);
    hasHistory = planner.hasHistory();
    mutator = new Mutator(planner);
    aimer = new Aimer(dice, plan -> probe(plan) == null ? Collections.emptyList() : Trace.comparisons());
    Site.forgetAll();
  }

  /** Adds a plan that is to be varied, however it fares. */
  public void keep(Plan plan) {
    if (kept.size() < MOST_KEPT) kept.add(plan);
    else kept.set(dice.below(MOST_KEPT), plan);
  }

  /** Returns the next plan, or null if this turn gave none. */
  public Proposal propose() {
    if (!hasOpened) open();
    if (!waiting.isEmpty()) return waiting.remove();

    if (canAim() && !frontier.isEmpty()) {
      advance(frontier.remove());
    } else if (canAim() && dice.chance(AIM_AGAIN)) {
      aimAgain(freshOrVaried());
    } else {
      Plan plan = anyPlan();
      Execution execution = probe(plan);
      if (waiting.isEmpty() && execution != null) return proposalOf(plan, execution);
    }
    return waiting.poll();
  }

  private void open() {
    while (probes < openingProbes && budget.allowsSearch()) {
      advance(frontier.isEmpty() ? freshOrVaried() : frontier.remove());
    }
    hasOpened = true;
  }

  /** After the opening, aiming gets as many probes again, and then those that the cases earn. */
  private boolean canAim() {
    return probes < 2 * openingProbes + (long) PROBES_A_CASE * tally.cases && budget.allowsSearch();
  }

  /** Returns the plan without most of its other calls that threw, or null if it is not worth a case. */
  private Proposal proposalOf(Plan plan, Execution execution) {
    Execution.Step subject = execution.steps.get(plan.subjectIndex());
    if (subject.isSkipped || (subject.thrown != null && !tally.allowsThrow(false))) return null;
    Plan pruned = plan;
    for (int i = plan.steps.size() - 1; i >= 0; i--) {
      Execution.Step step = execution.steps.get(i);
      if (step.isSkipped || (step.thrown != null && dice.chance(DROP_THROWING_STEP))) pruned = pruned.without(i);
    }
    return new Proposal(pruned, false);
  }

  private Plan anyPlan() {
    if (!kept.isEmpty() && dice.chance(AWKWARD_TEXT)) {
      Plan awkward = mutator.withAwkwardText(dice.chance(AWKWARD_IN_KEPT) ? anyKept() : planner.fresh());
      if (awkward != null) return awkward;
    }
    return hasHistory && dice.chance(CRAMPED_PLAN) ? planner.cramped() : freshOrVaried();
  }

  private Plan freshOrVaried() {
    if (kept.isEmpty() || dice.chance(FRESH_PLAN)) return planner.fresh();
    return mutator.vary(shortestOf(anyKept(), anyKept(), anyKept()));
  }

  /** The later a plan was kept, the deeper it tends to reach. */
  private Plan anyKept() {
    return kept.get(Math.max(dice.below(kept.size()), dice.below(kept.size())));
  }

  /** Long plans do something new more easily, and would crowd out the rest. */
  private static Plan shortestOf(Plan... plans) {
    return Collections.min(Arrays.asList(plans), Comparator.comparing(plan -> plan.steps.size() / STEPS_A_SIZE_CLASS));
  }

  private void offer(List<Plan> plans, boolean isTelling) {
    for (Plan plan : plans) {
      if (waiting.size() < MOST_WAITING) waiting.add(new Proposal(plan, isTelling));
    }
  }

  /** Aims at each comparison of a plan that has attempts left, those of the call being checked first. */
  private void advance(Plan plan) {
    if (probe(plan) == null) return;
    Set<Site> tried = new HashSet<>();
    List<Comparison> comparisons = new ArrayList<>(Trace.comparisons());
    comparisons.sort(Comparator.comparing(comparison -> !comparison.isInSubject));
    for (Comparison comparison : comparisons) {
      Site site = comparison.site;
      if (site.attempts >= attemptsFor(comparison) || !budget.allowsSearch() || !tried.add(site)) continue;
      List<Plan> aimed = aimer.aim(plan, comparison);
      aimed.forEach(this::probe);
      if (site.isOwn && comparison.isInSubject && site.isSettled() && tally.hasReturned()) offer(aimed, true);
    }
  }

  private int attemptsFor(Comparison comparison) {
    // A site that went both ways by luck still gets one attempt, for the values on each side of its limit.
    boolean mattersLittle = comparison.site.isSettled() || (!comparison.site.isOwn && tally.hasReturned());
    if (mattersLittle) return comparison.isInSubject ? 1 : 0;
    if (!comparison.isInSubject) return ATTEMPTS_IN_OTHER_CALLS;
    return tally.hasReturned() ? ATTEMPTS_A_SITE : ATTEMPTS_BEFORE_FIRST_RETURN;
  }

  /** Aims at one comparison of a plan, whether or not it has been met before. */
  private void aimAgain(Plan plan) {
    if (probe(plan) == null || Trace.comparisons().isEmpty()) return;
    // A comparison in a loop shares its weight among its visits.
    Map<Site, Integer> visits = new HashMap<>();
    for (Comparison comparison : Trace.comparisons()) visits.merge(comparison.site, 1, Integer::sum);
    Comparison chosen = dice.pick(Trace.comparisons(), it -> weightOf(it) / visits.get(it.site));
    offer(aimer.aim(plan, chosen), false);
  }

  private static double weightOf(Comparison comparison) {
    double weight = 1;
    if (comparison.isInSubject) weight *= WEIGHT_IN_CHECKED_CALL;
    if (comparison.site.isOwn) weight *= WEIGHT_IN_OWN_CODE;
    return weight / (ATTEMPTS_TO_HALVE + comparison.site.attempts);
  }

  /** Runs a plan, and keeps it if it did something new. Returns null if it gave no answer. */
  private Execution probe(Plan plan) {
    probes++;
    Script script = plan.script(false);
    if (budget.isSpent() || !bounds.allow(script.calls)) return null;
    try {
      Execution execution = referee.probe(script);
      learnFrom(plan, execution);
      return execution;
    } catch (Abandoned stopped) {
      planner.experience.noteAbandoned(plan, stopped);
      budget.noteAbandoned(script.calls, stopped);
      return null;
    } catch (ReflectiveOperationException unexpected) {
      throw new IllegalStateException(unexpected);
    }
  }

  private void learnFrom(Plan plan, Execution execution) {
    for (int i = 0; i < plan.steps.size(); i++) {
      Execution.Step step = execution.steps.get(i);
      if (!step.isSkipped) planner.experience.note(plan.steps.get(i), step.thrown == null);
    }
    Execution.Step subject = execution.steps.get(plan.subjectIndex());
    boolean isFirstReturn = tally.countProbe(!subject.isSkipped && subject.thrown == null);
    if (!Trace.wasNovel() && !isFirstReturn) return;
    keep(plan);
    if (frontier.size() < MOST_KEPT) frontier.add(plan);
    if (Trace.wasNovelInOwn() || isFirstReturn) offer(Collections.singletonList(plan), true);
  }
}
