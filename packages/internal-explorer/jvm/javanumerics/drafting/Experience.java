package javanumerics.drafting;

import static javanumerics.drafting.DraftWeights.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javanumerics.calls.Member;
import javanumerics.guard.Abandoned;
import javanumerics.values.Dice;

/** What the search of one member has learnt about which calls return, and which cost too much. */
public final class Experience {

  private static final int MOST_REMEMBERED = 40;

  private static final class History {

    int calls;
    int returns;
    final List<List<Value>> goodArguments = new ArrayList<>();
  }

  private final Dice dice;
  private final Map<Member, History> histories = new HashMap<>();
  private int oversized;

  public Experience(Dice dice) {
    this.dice = dice;
  }

  private History of(Member member) {
    return histories.computeIfAbsent(member, key -> new History());
  }

  public void note(Step step, boolean hasReturned) {
    History history = of(step.member);
    history.calls++;
    if (!hasReturned) return;
    history.returns++;
    if (history.goodArguments.size() < MOST_REMEMBERED) history.goodArguments.add(step.arguments);
    else history.goodArguments.set(dice.below(MOST_REMEMBERED), step.arguments);
  }

  /** Makes what spoilt a plan rarer in the next ones. */
  public void noteAbandoned(Plan plan, Abandoned stopped) {
    if (stopped.isOversized()) oversized++;
    if (stopped.kind != Abandoned.Kind.REPLACED) return;
    for (Step step : plan.steps) {
      if (step.member.signature.equals(stopped.culprit)) note(step, false);
    }
  }

  /** For a member that has hung a JVM, where a large input is the likeliest cause. */
  public void forbidLarge() {
    oversized += OVERSIZED_FOR_A_HANG;
  }

  /** For a few samples, which cannot afford to waste any on learning what is too large. */
  public void discourageLarge() {
    oversized += OVERSIZED_FOR_SAMPLES;
  }

  double returnRate(Member member) {
    return (of(member).returns + 1.0) / (of(member).calls + 2);
  }

  /**
   * Returns arguments with which a call has returned, the more often the more it throws, or else
   * null.
   */
  List<Value> recall(Member member) {
    List<List<Value>> good = of(member).goodArguments;
    double chance = Math.min(MOST_RECALLS, RECALLS_A_THROW * (1 - returnRate(member)));
    return !good.isEmpty() && dice.chance(chance) ? dice.pick(good) : null;
  }

  /** Large values grow rarer with each input that cost too much, so that few are wasted. */
  boolean allowsLarge() {
    return oversized == 0 || dice.chance(OVERSIZED_TO_HALVE / (OVERSIZED_TO_HALVE + oversized));
  }
}
