package javanumerics.explore;

import java.util.*;
import javanumerics.calls.Execution;
import javanumerics.hooks.Abandoned;
import javanumerics.hooks.Comparison;
import javanumerics.hooks.Site;
import javanumerics.hooks.Trace;
import javanumerics.inputs.Dice;
import javanumerics.plans.Bounds;
import javanumerics.plans.Mutator;
import javanumerics.plans.Plan;
import javanumerics.plans.Plan.Script;
import javanumerics.plans.Planner;
import javanumerics.worlds.Referee;

/**
 * Proposes plans for one member. It tries many more than it proposes: it keeps those that do
 * something new at a comparison, aims at the comparisons that they reach, and varies them. All that
 * it holds is of a bounded size.
 */
final class Search {
  /** A plan worth a case, with whether it is worth one even if it throws. */
  static final class Proposal {
    final Plan plan;
    final boolean isTelling;

    Proposal(Plan plan, boolean isTelling) {
      this.plan = plan;
      this.isTelling = isTelling;
    }
  }

  private static final int MOST_KEPT = 300;
  private static final int MOST_WAITING = 600;
  private static final int MOST_OPENING_PROBES = 2_500;
  private static final int OPENING_PROBES_A_CASE = 13;
  private static final int PROBES_A_CASE = 5;
  private static final int FIRST_ATTEMPTS_A_SITE = 8;

  private final Planner planner;
  private final Mutator mutator;
  private final Aimer aimer;
  private final Dice dice;
  private final Referee referee;
  private final Bounds bounds;
  private final Tally tally;
  private final List<Plan> kept = new ArrayList<>();

  /** The kept plans whose comparisons have not been aimed at yet. */
  private final Deque<Plan> frontier = new ArrayDeque<>();

  private final Deque<Proposal> waiting = new ArrayDeque<>();
  private final int openingProbes;
  private final boolean hasHistory;
  private int probes;
  private boolean hasOpened;

  Search(Planner planner, Dice dice, Referee referee, Bounds bounds, Tally tally) {
    this.planner = planner;
    this.dice = dice;
    this.referee = referee;
    this.bounds = bounds;
    this.tally = tally;
    openingProbes =
        (int) Math.min(MOST_OPENING_PROBES, (long) OPENING_PROBES_A_CASE * tally.wanted);
    hasHistory = planner.hasHistory();
    mutator = new Mutator(planner);
    aimer =
        new Aimer(
            dice, plan -> probe(plan) == null ? Collections.emptyList() : Trace.comparisons());
    Site.forgetAll();
  }

  /** Adds a plan that is to be varied, however it fares. */
  void keep(Plan plan) {
    if (kept.size() < MOST_KEPT) kept.add(plan);
    else kept.set(dice.below(MOST_KEPT), plan);
  }

  /** Returns the next plan, or null if this turn gave none. */
  Proposal propose() {
    // A recording has few cases, so most of the searching comes before them.
    for (int turns = 0;
        !hasOpened && turns < openingProbes && probes < openingProbes && tally.canAffordSearch();
        turns++) {
      advance(frontier.isEmpty() ? freshOrVaried() : frontier.remove());
    }
    hasOpened = true;
    if (!waiting.isEmpty()) return waiting.remove();

    boolean canAim =
        probes < 2 * openingProbes + (long) PROBES_A_CASE * tally.cases && tally.canAffordSearch();
    if (canAim && !frontier.isEmpty()) {
      advance(frontier.remove());
    } else if (canAim && dice.chance(0.3)) {
      aimAnywhere(freshOrVaried());
    } else {
      Plan plan = hasHistory && dice.chance(0.4) ? planner.cramped() : freshOrVaried();
      Execution execution = probe(plan);
      if (waiting.isEmpty() && execution != null) return proposalOf(plan, execution);
    }
    return waiting.poll();
  }

  /**
   * Drops most of the other calls that threw. Those that stay show what a failed call leaves
   * behind.
   */
  private Proposal proposalOf(Plan plan, Execution execution) {
    Execution.Step subject = execution.steps.get(plan.subjectIndex());
    if (subject.isSkipped || (subject.thrown != null && !tally.allowsThrow(false))) return null;
    Plan pruned = plan;
    for (int i = plan.steps.size() - 1; i >= 0; i--) {
      Execution.Step step = execution.steps.get(i);
      if (step.isSkipped || (step.thrown != null && dice.chance(0.75))) pruned = pruned.without(i);
    }
    return new Proposal(pruned, false);
  }

  private Plan freshOrVaried() {
    return kept.isEmpty() || dice.chance(0.55)
        ? planner.fresh()
        : mutator.vary(shorterOf(anyKept(), anyKept(), anyKept()));
  }

  /** The later a plan was kept, the deeper it tends to reach. */
  private Plan anyKept() {
    return kept.get(Math.max(dice.below(kept.size()), dice.below(kept.size())));
  }

  /** Long plans do something new more easily, and would crowd out the rest. */
  private static Plan shorterOf(Plan... plans) {
    return Collections.min(
        Arrays.asList(plans), Comparator.comparing(plan -> plan.steps.size() / 4));
  }

  private void offer(List<Plan> plans, boolean isTelling) {
    for (Plan plan : plans)
      if (waiting.size() < MOST_WAITING) waiting.add(new Proposal(plan, isTelling));
  }

  /** Aims at each comparison of a plan that has not yet gone both ways. */
  private void advance(Plan plan) {
    if (probe(plan) == null) return;
    Set<Site> tried = new HashSet<>();
    List<Comparison> comparisons = new ArrayList<>(Trace.comparisons());
    comparisons.sort(Comparator.comparing(comparison -> !comparison.isInSubject));
    for (Comparison comparison : comparisons) {
      Site site = comparison.site;
      boolean isOpen =
          site.isSettled()
              ? site.attempts == 0 && comparison.isInSubject
              : site.attempts < FIRST_ATTEMPTS_A_SITE * (tally.hasReturned() ? 1 : 5);
      // The other calls get their own search, and other classes matter less.
      boolean isSpent =
          site.isOwn || !tally.hasReturned()
              ? !comparison.isInSubject && site.attempts > 1
              : !comparison.isInSubject || site.attempts > 0;
      if (!isOpen || isSpent || !tally.canAffordSearch() || !tried.add(site)) continue;
      List<Plan> aimed = aimer.aim(plan, comparison);
      aimed.forEach(this::probe);
      if (site.isOwn && comparison.isInSubject && site.isSettled() && tally.hasReturned())
        offer(aimed, true);
    }
  }

  /** To meet a limit once is not enough, as other arguments may hide which side was taken. */
  private void aimAnywhere(Plan plan) {
    if (probe(plan) == null || Trace.comparisons().isEmpty()) return;
    Map<Site, Integer> visits = new HashMap<>();
    for (Comparison comparison : Trace.comparisons())
      visits.merge(comparison.site, 1, Integer::sum);
    Comparison chosen =
        dice.pick(
            Trace.comparisons(),
            it ->
                (it.isInSubject ? 4.0 : 1)
                    * (it.site.isOwn ? 6 : 1)
                    / visits.get(it.site)
                    / (2 + it.site.attempts));
    offer(aimer.aim(plan, chosen), false);
  }

  /** Runs a plan, and keeps it if it did something new. Returns null if it gave no answer. */
  private Execution probe(Plan plan) {
    probes++;
    Script script = plan.script(false);
    if (tally.isSpent() || !bounds.allow(script.calls)) return null;
    Execution execution;
    try {
      execution = referee.probe(script);
    } catch (Abandoned stopped) {
      if (stopped.isOversized()) planner.experience.noteOversized(1);
      tally.noteAbandoned(script.calls, stopped);
      return null;
    } catch (ReflectiveOperationException unexpected) {
      throw new IllegalStateException(unexpected);
    }
    for (int i = 0; i < plan.steps.size(); i++) {
      Execution.Step step = execution.steps.get(i);
      if (!step.isSkipped) planner.experience.note(plan.steps.get(i), step.thrown == null);
    }
    Execution.Step subject = execution.steps.get(script.subjectIndex);
    boolean isFirstReturn = tally.noteProbe(!subject.isSkipped && subject.thrown == null);
    if (Trace.wasNovel() || isFirstReturn) {
      keep(plan);
      if (frontier.size() < MOST_KEPT) frontier.add(plan);
      if (Trace.wasNovelInOwn() || isFirstReturn) offer(Collections.singletonList(plan), true);
    }
    return execution;
  }
}
