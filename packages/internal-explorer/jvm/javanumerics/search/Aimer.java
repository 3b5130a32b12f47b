package javanumerics.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javanumerics.calls.JavaType;
import javanumerics.drafting.Plan;
import javanumerics.drafting.Plan.Slot;
import javanumerics.trace.Comparison;
import javanumerics.trace.Site.Kind;
import javanumerics.values.AwkwardText;
import javanumerics.values.Dice;
import javanumerics.values.Numbers;
import javanumerics.values.PatternSampler;
import javanumerics.values.TextMaker;

/** Changes a plan so that a comparison which it reaches comes out equal, or just misses. */
final class Aimer {

  private static final int MOST_KEYS = 500;

  private final Dice dice;
  private final TextMaker texts;
  private final AwkwardText awkward;
  private final Function<Plan, List<Comparison>> trace;

  Aimer(Dice dice, Function<Plan, List<Comparison>> trace) {
    this.dice = dice;
    this.trace = trace;
    texts = new TextMaker(dice);
    awkward = new AwkwardText(dice);
  }

  List<Plan> aim(Plan plan, Comparison comparison) {
    comparison.site.attempts++;
    boolean isLookup = comparison.site.kind == Kind.LOOKUP;
    Object wanted = isLookup ? anyKey((Collection<?>) comparison.right) : comparison.right;
    if (comparison.left instanceof String && wanted instanceof String) return aimAtText(
      plan,
      comparison,
      (String) wanted
    );

    BigDecimal left = Numbers.exact(comparison.left);
    BigDecimal right = Numbers.exact(wanted);
    if (left == null || right == null) return Collections.emptyList();
    Function<Plan, BigDecimal> gapOf = other -> {
      for (Comparison again : trace.apply(other)) {
        if (
          again.site != comparison.site ||
          again.visit != comparison.visit ||
          again.isInSubject != comparison.isInSubject
        ) continue;
        BigDecimal newLeft = Numbers.exact(again.left);
        BigDecimal newRight = isLookup ? right : Numbers.exact(again.right);
        return newLeft == null || newRight == null ? null : newLeft.subtract(newRight);
      }
      return null;
    };
    boolean scans =
      comparison.site.kind == Kind.TIE || (!comparison.site.isSettled() && dice.chance(SearchWeights.SCAN));
    return new NumberSolver(dice, gapOf).solve(plan, left, right, scans);
  }

  private Object anyKey(Collection<?> keys) {
    try {
      // A hash table's order may differ from run to run.
      List<Object> sorted = keys
        .stream()
        .limit(MOST_KEYS)
        .filter(key -> key != null && JavaType.isScalar(key.getClass()))
        .sorted(Comparator.comparing(Object::toString))
        .collect(Collectors.toList());
      return sorted.isEmpty() ? null : dice.pick(sorted);
    } catch (RuntimeException staleView) {
      return null;
    }
  }

  private List<Plan> aimAtText(Plan plan, Comparison comparison, String operand) {
    List<Slot> slots = plan
      .slots()
      .stream()
      .filter(slot -> slot.value.scalar instanceof String)
      .collect(Collectors.toList());
    if (slots.isEmpty()) return Collections.emptyList();
    String found = (String) comparison.left;
    String other = operand;
    // In "EUR".equals(code), and in "aeiou".indexOf(letter), the input is on the right.
    boolean isReversed =
      comparison.site.kind != Kind.LOOKUP &&
      slots.stream().noneMatch(slot -> placeOf((String) comparison.left, slot) >= 0);
    Kind kind = comparison.site.kind;
    if (isReversed && kind == Kind.PIECE && !found.isEmpty()) {
      int start = dice.below(found.length());
      other = found.substring(start, Math.min(found.length(), start + Math.max(1, operand.length())));
      found = operand;
      kind = Kind.EQUALITY;
    } else if (isReversed && kind == Kind.EQUALITY) {
      other = found;
      found = operand;
    }
    String wanted = satisfying(kind, found, other);
    String sought = found;
    Slot slot = dice.pick(slots, it -> sought.equals(it.value.scalar) ? 100 : placeOf(sought, it) >= 0 ? 20 : 1);
    String text = (String) slot.value.scalar;
    int at = placeOf(found, slot);
    List<Plan> plans = new ArrayList<>();
    for (String piece : piecesAround(wanted, kind, found, other)) {
      plans.add(
        plan.with(
          slot,
          slot.value.with(at < 0 ? piece : text.substring(0, at) + piece + text.substring(at + found.length()))
        )
      );
    }
    return plans;
  }

  /** Returns the text that satisfies a comparison, and others near it that a port may take otherwise. */
  private List<String> piecesAround(String wanted, Kind kind, String found, String operand) {
    List<String> pieces = new ArrayList<>(Arrays.asList(wanted, texts.changed(wanted), awkward.changed(wanted)));
    if (kind == Kind.PIECE || kind == Kind.SEPARATOR) {
      // JavaScript's replace stops after the first match.
      pieces.add(satisfying(kind, wanted, operand));
      pieces.add(awkward.withSecondField(found, satisfying(kind, "", operand)));
    } else {
      pieces.add(awkward.withOtherCase(wanted));
    }
    return pieces;
  }

  /** Returns where a string that the code compared may have come from in an argument, or -1. */
  private static int placeOf(String found, Slot slot) {
    String text = (String) slot.value.scalar;
    for (int at = 0; at + found.length() <= text.length(); at++) {
      if (text.regionMatches(true, at, found, 0, found.length())) return at;
    }
    return -1;
  }

  private String satisfying(Kind kind, String found, String operand) {
    int at = dice.between(0, found.length());
    switch (kind) {
      case PREFIX:
        return operand + found;
      case SUFFIX:
        return found + operand;
      case PIECE:
        return found.substring(0, at) + operand + found.substring(at);
      case SEPARATOR:
        return found.substring(0, at) + PatternSampler.sample(operand, dice) + found.substring(at);
      case PATTERN:
        return PatternSampler.sample(operand, dice);
      default:
        return operand;
    }
  }
}
