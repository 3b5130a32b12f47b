package javanumerics.drafting;

import static javanumerics.drafting.DraftWeights.*;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javanumerics.calls.JavaType.Kind;
import javanumerics.drafting.Plan.Slot;
import javanumerics.values.AwkwardText;
import javanumerics.values.Dice;
import javanumerics.values.Numbers;

/** Varies a plan that reached something new, in the hope that most of what got it there is kept. */
public final class Mutator {

  private static final int MOST_GROWN_STEPS = 80;
  private static final int LONGEST = 400;

  private final Planner planner;
  private final Dice dice;
  private final AwkwardText awkward;

  public Mutator(Planner planner) {
    this.planner = planner;
    dice = planner.dice;
    awkward = new AwkwardText(dice);
  }

  public Plan vary(Plan original) {
    Plan plan = original;
    for (int left = dice.oneOf(CHANGES_AT_ONCE); left > 0; left--) {
      plan = planner.subject.hasReceiver && dice.chance(VARY_STEPS) ? varySteps(plan) : varyValue(plan);
    }
    return plan;
  }

  /** Returns the plan with a string, or a pair, that Java and JavaScript disagree about. Returns null if it has none. */
  public Plan withAwkwardText(Plan plan) {
    List<Slot> slots = plan.slots();
    slots.removeIf(slot -> !(slot.value.scalar instanceof String));
    if (slots.isEmpty()) return null;
    Slot slot = pickSlot(plan, slots);
    String text = (String) slot.value.scalar;
    List<String> separators = planner.context.memberConstants.apply(planner.subject).separators();
    if (!separators.isEmpty() && dice.chance(MORE_SEPARATORS)) {
      return plan.with(slot, slot.value.with(awkward.withMoreOf(dice.pick(separators), text)));
    }
    slots.remove(slot);
    if (slots.isEmpty() || !dice.chance(AWKWARD_PAIR)) return plan.with(slot, slot.value.with(awkward.changed(text)));
    Slot other = pickSlot(plan, slots);
    List<String> pair = awkward.pairAround(text);
    return plan.with(slot, slot.value.with(pair.get(0))).with(other, other.value.with(pair.get(1)));
  }

  private Slot pickSlot(Plan plan, List<Slot> slots) {
    int subjectIndex = plan.subjectIndex();
    double memberWeight = Math.min(1, WEIGHT_OF_ALL_MEMBERS / slots.size());
    return dice.pick(
      slots,
      it -> (it.path[0] == subjectIndex ? WEIGHT_OF_CHECKED_ARGUMENT : 1) * (it.depth() > 0 ? memberWeight : 1)
    );
  }

  private Plan varySteps(Plan plan) {
    int index = dice.below(plan.steps.size());
    Step step = plan.steps.get(index);
    if (!step.member.hasReceiver || plan.steps.size() > MOST_GROWN_STEPS || dice.chance(DROP_STEP)) return plan.without(
      index
    );
    if (dice.chance(REPEAT_STEP)) return plan.repeating(index, dice.oneOf(REPEATS), dice.chance(REPEAT_WITH_NEW_KEYS));
    Draft draft = new Draft(planner, plan.steps.subList(0, index));
    draft.act(step.arguments.get(0), 1, Repertoire.DEPTH - 1);
    return plan.inserting(index, draft.steps);
  }

  private Plan varyValue(Plan plan) {
    List<Slot> slots = plan.slots();
    slots.removeIf(
      slot ->
        slot.value.source != null &&
        slot.depth() == 0 &&
        slot.path[1] == 0 &&
        plan.steps.get(slot.path[0]).member.hasReceiver
    );
    if (slots.isEmpty()) return plan;
    Slot slot = pickSlot(plan, slots);
    Value nudged = dice.chance(NUDGE) ? nudged(slot.value, slots) : null;
    if (nudged != null) return plan.with(slot, nudged);

    int index = slot.path[0];
    Step step = plan.steps.get(index);
    boolean buildsObjects = slot.value.usesSteps || slot.value.isNull();
    if (buildsObjects && (plan.steps.size() > MOST_GROWN_STEPS || slot.depth() > 0)) return plan;
    Draft draft = new Draft(planner, plan.steps.subList(0, index));
    Value fresh =
      slot.depth() == 0
        ? draft.arguments.argument(step.member, slot.path[1], ArgumentMaker.NO_ROOM, Repertoire.DEPTH)
        : draft.arguments.value(slot.value.type, step.member, Repertoire.DEPTH);
    return plan.with(slot, fresh).inserting(index, draft.steps);
  }

  /** Returns a value close to this one, or to another in the plan, or else null. */
  private Value nudged(Value value, List<Slot> all) {
    if (value.members != null) return value.members.isEmpty() ? null : rearranged(value);
    Value other = dice.pick(all).value;
    if (value.scalar instanceof String) {
      boolean copies = other.scalar instanceof String && dice.chance(COPY_TEXT);
      return value.with(copies ? other.scalar : planner.scalars.texts.changed((String) value.scalar));
    }
    BigDecimal number = Numbers.exact(value.scalar);
    if (number == null) return null;
    BigDecimal related = other.length() >= 0 ? BigDecimal.valueOf(other.length()) : Numbers.exact(other.scalar);
    switch (dice.below(8)) {
      case 0:
      case 1:
        return value.with(Numbers.neighbour(value.scalar, dice.sign()));
      case 2:
        number = number.negate();
        break;
      case 3:
        number = number.multiply(BigDecimal.valueOf(dice.oneOf(1, 5, 20, 100), 1)).stripTrailingZeros();
        break;
      case 4:
      case 5:
        if (related != null) number = related.add(BigDecimal.valueOf(dice.oneOf(-1, 0, 0, 1)));
        break;
      default:
        number = number.add(BigDecimal.valueOf(dice.between(-16, 16)));
    }
    boolean isUnwieldy =
      value.scalar instanceof BigDecimal && (number.precision() > 60 || Math.abs(number.scale()) > 40);
    return isUnwieldy ? null : value.with(Numbers.nearest(number, value.scalar.getClass()));
  }

  private Value rearranged(Value container) {
    int length = container.length();
    if (container.type.kind == Kind.MAP || dice.chance(0.5)) {
      return container.resized(Math.min(LONGEST, dice.oneOf(length - 1, length + 1, length / 2, length * 2)));
    }
    List<Value> members = new ArrayList<>(container.members);
    if (dice.chance(0.5)) members.remove(dice.below(length));
    else Collections.swap(members, dice.below(length), dice.below(length));
    return Value.container(container.type, members);
  }
}
