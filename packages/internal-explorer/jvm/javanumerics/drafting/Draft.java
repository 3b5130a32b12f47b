package javanumerics.drafting;

import static javanumerics.drafting.DraftWeights.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javanumerics.calls.JavaType;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Reason;
import javanumerics.values.Dice;

/** Steps being made up: the calls that build objects and give them a history. */
final class Draft {

  /** The new steps. */
  final List<Step> steps = new ArrayList<>();

  final ArgumentMaker arguments;

  /** Whether values come from so few that keys collide, and small capacities fill up. */
  boolean isCramped;

  private final Planner planner;
  private final Dice dice;
  private final Repertoire repertoire;

  /** Starts steps that will follow these. */
  Draft(Planner planner, List<Step> before) {
    this.planner = planner;
    dice = planner.dice;
    repertoire = planner.context.repertoire;
    arguments = new ArgumentMaker(planner, this);
    before.forEach(arguments::remember);
  }

  Step add(Member member, Value receiver, List<Value> parameters) {
    List<Value> all = new ArrayList<>(parameters);
    if (receiver != null) all.add(0, receiver);
    Step step = new Step(new Object(), member, all);
    steps.add(step);
    arguments.remember(step);
    return step;
  }

  /** Adds a call, after the steps that build its arguments. A receiver is built too, if it needs one and gets none. */
  Step call(Member member, Value givenReceiver, int depth) {
    Value receiver = givenReceiver;
    if (receiver == null && member.hasReceiver) {
      Value fresh = arguments.value(member.arguments.get(0), member, depth);
      receiver = act(fresh, dice.between(0, MOST_CALLS_ON_BUILDER), depth - 1);
    }
    return add(member, receiver, arguments.parametersOf(member, depth));
  }

  /** Returns an object that has been through some calls: mostly a few, and now and then many of one. */
  Value receiver(JavaType type) {
    if (type.kind != Kind.OBJECT) return arguments.value(type, planner.subject, Repertoire.DEPTH);

    Value receiver = built(type, Repertoire.DEPTH);
    List<Member> actions = repertoire.actions(type.raw);
    if (!actions.isEmpty() && dice.chance(RUN_OF_ONE_CALL)) receiver = run(pickAction(actions), receiver);
    int count = isCramped ? dice.between(FEWEST_CRAMPED_CALLS, MOST_CRAMPED_CALLS) : dice.oneOf(CALLS_ON_RECEIVER);
    return act(receiver, count, Repertoire.DEPTH - 1);
  }

  private Value run(Member action, Value object) {
    Value current = object;
    for (int left = dice.between(SHORTEST_RUN, LONGEST_RUN); left > 0 && hasRoom(); left--) {
      current = after(call(action, current, Repertoire.DEPTH - 1), current);
    }
    return current;
  }

  /** Adds so many calls on an object, however long the draft gets. Returns null if it has no methods to call. */
  Value longRun(Value object, int count) {
    List<Member> actions = repertoire.actions(object.type.raw);
    if (actions.isEmpty()) return null;
    Member usual = pickAction(actions);
    boolean isMixed = !dice.chance(ONE_CALL_IN_LONG_RUN);
    Value current = object;
    for (int i = 0; i < count; i++) {
      Step step = call(
        isMixed && dice.chance(OTHER_CALL_IN_MIXED_RUN) ? pickAction(actions) : usual,
        current,
        Repertoire.DEPTH - 1
      );
      // Only the last result of an immutable object has the whole history.
      if (step.member.result.raw == current.type.raw) current = step.result();
    }
    return current;
  }

  /** Adds calls on an object. Returns it, or what an immutable one has become. */
  Value act(Value object, int count, int depth) {
    if (object.source == null || depth < 1) return object;
    List<Member> actions = repertoire.actions(object.type.raw);
    Value current = object;
    for (int i = 0; i < count && !actions.isEmpty() && hasRoom(); i++) {
      Member action = pickAction(actions);
      if (repertoire.canCall(action, depth)) current = after(call(action, current, depth), current);
    }
    return current;
  }

  private boolean hasRoom() {
    return steps.size() < MOST_STEPS;
  }

  private Member pickAction(List<Member> actions) {
    return dice.pick(actions, action -> weightOf(action) * planner.experience.returnRate(action));
  }

  private int weightOf(Member action) {
    if (seemsToChange(action) || action == planner.subject) return WEIGHT_OF_CHANGE;
    return action.parameters.isEmpty() ? WEIGHT_OF_GETTER : WEIGHT_OF_QUERY;
  }

  private static boolean seemsToChange(Member action) {
    return action.result.kind == Kind.VOID || action.result.raw == action.owner;
  }

  /** Returns the object to go on with after a call on it. */
  Value after(Step step, Value receiver) {
    boolean givesOwnClass = step.member.result.raw == receiver.type.raw;
    return givesOwnClass && dice.chance(GO_ON_WITH_RESULT) ? step.result() : receiver;
  }

  /** Asks an object about each value that the steps have used, since no accessor shows what lies under a key. */
  void sweep(Value object) {
    List<Member> queries = new ArrayList<>(repertoire.actions(object.type.raw));
    queries.removeIf(action -> action.parameters.size() != 1 || seemsToChange(action));
    if (queries.isEmpty()) return;
    Member query = dice.pick(queries);
    Set<Object> asked = new HashSet<>();
    for (Value key : arguments.scalarsSoFar(query.parameters.get(0))) {
      if (asked.size() < MOST_KEYS_SWEPT && asked.add(key.scalar)) add(query, object, Collections.singletonList(key));
    }
  }

  /** Returns a new object, from a constructor, a factory or a constant. */
  Value built(JavaType type, int depth) {
    List<Member> builders = repertoire.builders(type.raw, hasRoom() ? depth : repertoire.leastDepth(type.raw));
    if (builders.isEmpty()) throw Abandoned.skipped(Reason.buildersGivenUp(type.raw));
    double weightOfConstant = WEIGHT_OF_ALL_CONSTANTS / builders.stream().filter(Member::isField).count();
    Member builder = dice.pick(
      builders,
      it -> planner.experience.returnRate(it) * (it.isField() ? weightOfConstant : 1)
    );
    return Value.resultOf(call(builder, null, depth - 1).name, type);
  }
}
