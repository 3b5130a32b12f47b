package javanumerics.drafting;

import static javanumerics.drafting.DraftWeights.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javanumerics.calls.JavaType;
import javanumerics.calls.Member;
import javanumerics.values.Constants;
import javanumerics.values.Dice;

/**
 * Makes up plans in which a constant of the code is a length or a count of calls, one to three times over. They reach the
 * second block of a loop and the wrap of a ring buffer, where the code takes no branch that a short plan has not.
 */
public final class LongPlanner {

  private final Planner planner;
  private final Dice dice;
  private final Member subject;
  private final List<Integer> sizesOfMethod;
  private final List<Integer> sizesOfClass;
  private final boolean takesLength;
  private final boolean hasReceiver;

  public LongPlanner(Planner planner) {
    this.planner = planner;
    dice = planner.dice;
    subject = planner.subject;
    sizesOfMethod = sizesIn(planner.context.memberConstants.apply(subject));
    sizesOfClass = sizesIn(planner.context.classConstants.apply(subject.owner));
    takesLength = takesLength(subject);
    hasReceiver = subject.hasReceiver && subject.arguments.get(0).kind == JavaType.Kind.OBJECT;
  }

  private static List<Integer> sizesIn(Constants constants) {
    return new ArrayList<>(constants.sizes(LEAST_LONG_SIZE, LONGEST_CONTAINER));
  }

  private static boolean takesLength(Member member) {
    return member.parameters
      .stream()
      .anyMatch(it -> it.isContainer() || it.raw == String.class || it.raw == CharSequence.class);
  }

  /** Returns a plan, or null if this turn gave none. */
  public Plan next() {
    boolean usesMethod = !sizesOfMethod.isEmpty() && dice.chance(SIZE_OF_METHOD);
    List<Integer> sizes = usesMethod ? sizesOfMethod : sizesOfClass;
    if (sizes.isEmpty() || !(takesLength || hasReceiver)) return null;
    int size = dice.pick(sizes);
    Draft draft = new Draft(planner, Collections.emptyList());
    boolean hasLongArgument = takesLength && (!hasReceiver || dice.chance(LONG_ARGUMENT));
    Value receiver = hasLongArgument ? plainReceiver(draft) : withLongHistory(draft, size);
    if (receiver == null && subject.hasReceiver) return null;
    draft.arguments.longLength = hasLongArgument ? blocksOf(size, LONGEST_CONTAINER) : 0;
    Step step = draft.call(subject, receiver, Repertoire.DEPTH);
    draft.arguments.longLength = 0;
    return planner.finish(draft, receiver, step);
  }

  private Value plainReceiver(Draft draft) {
    return subject.hasReceiver ? draft.receiver(subject.arguments.get(0)) : null;
  }

  /** Returns an object that has taken in one long argument or many calls, or null if it can do neither. */
  private Value withLongHistory(Draft draft, int size) {
    JavaType type = subject.arguments.get(0);
    if (size < LONGEST_LONG_RUN && !dice.chance(LONG_ARGUMENT_IN_HISTORY)) {
      return draft.longRun(draft.built(type, Repertoire.DEPTH), blocksOf(size, LONGEST_LONG_RUN));
    }
    draft.arguments.longLength = blocksOf(size, LONGEST_CONTAINER);
    Value receiver = draft.built(type, Repertoire.DEPTH);
    List<Member> feeders = new ArrayList<>(planner.context.repertoire.actions(type.raw));
    feeders.removeIf(action -> !takesLength(action));
    if (!feeders.isEmpty()) receiver = draft.after(
      draft.call(dice.pick(feeders), receiver, Repertoire.DEPTH - 1),
      receiver
    );
    return draft.arguments.hasMadeLong() ? receiver : null;
  }

  private int blocksOf(int size, int most) {
    int rest = dice.chance(PARTIAL_BLOCK) ? dice.below(size) : dice.between(-1, 1);
    return Math.min(dice.oneOf(WHOLE_BLOCKS) * size + rest, most);
  }
}
