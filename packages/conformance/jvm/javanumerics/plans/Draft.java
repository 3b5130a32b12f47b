package javanumerics.plans;

import java.math.BigDecimal;
import java.util.*;
import java.util.stream.Collectors;
import javanumerics.calls.JavaType;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;
import javanumerics.hooks.Abandoned;
import javanumerics.inputs.Constants;
import javanumerics.inputs.Dice;
import javanumerics.inputs.Mood;
import javanumerics.inputs.Numbers;
import javanumerics.inputs.Scalars;

/** Steps being made up, with values for their arguments. */
final class Draft {
  private static final int MOST_STEPS = 60;
  private static final int MOST_KEYS_SWEPT = 5;
  private static final int MOST_SCALARS = 700;
  private static final List<Mood> MOODS =
      Arrays.asList(
          Mood.SMALL,
          Mood.SMALL,
          Mood.SMALL,
          Mood.EVERYDAY,
          Mood.EVERYDAY,
          Mood.EVERYDAY,
          Mood.CONSTANT,
          Mood.CONSTANT,
          Mood.WIDE,
          Mood.WIDE,
          Mood.EXTREME);

  /** The new steps. */
  final List<Step> steps = new ArrayList<>();

  private final Planner planner;
  private final Dice dice;
  private final Repertoire repertoire;
  private final Mood mood;

  /** The values so far, which later arguments may repeat. */
  private final List<Value> earlier = new ArrayList<>();

  /**
   * The length of the last container or string, which other lengths, and indexes, often have to
   * suit.
   */
  private int lastLength = -1;

  private int scalars;

  /** Whether values come from so few that keys collide, and small capacities fill up. */
  boolean isCramped;

  /** Starts steps that will follow these. */
  Draft(Planner planner, List<Step> before) {
    this.planner = planner;
    dice = planner.dice;
    repertoire = planner.context.repertoire;
    mood = dice.pick(MOODS);
    before.forEach(this::remember);
  }

  private void remember(Step step) {
    for (Value argument : step.arguments) {
      if (argument.scalar != null) earlier.add(argument);
      if (argument.members != null) lastLength = argument.length();
    }
    if (step.member.result.kind == Kind.OBJECT) earlier.add(step.result());
  }

  Step add(Member member, Value receiver, List<Value> parameters) {
    List<Value> arguments = new ArrayList<>(parameters);
    if (receiver != null) arguments.add(0, receiver);
    Step step = new Step(new Object(), member, arguments);
    steps.add(step);
    remember(step);
    return step;
  }

  /**
   * Adds a call, after the steps that build its arguments. A receiver is built too, if it needs one
   * and gets none.
   */
  Step call(Member member, Value givenReceiver, int depth) {
    Value receiver = givenReceiver;
    if (receiver == null && member.hasReceiver)
      receiver = act(value(member.arguments.get(0), member, depth), dice.below(4), depth - 1);
    List<Value> good = planner.experience.recall(member);
    int varied =
        member == planner.subject || dice.chance(0.3)
            ? dice.below(member.arguments.size() + 1)
            : -1;
    List<Value> parameters = new ArrayList<>();
    int room = -1;
    for (int index = receiver == null ? 0 : 1; index < member.arguments.size(); index++) {
      boolean isRecalled = good != null && index != varied && !good.get(index).usesSteps;
      Value value = isRecalled ? good.get(index) : argument(member, index, room, depth);
      // An offset and a length share the room in the array before them.
      if (value.length() >= 0) room = value.length();
      else if (value.scalar instanceof Integer
          && (int) value.scalar >= 0
          && (int) value.scalar <= room
          && dice.chance(0.7)) room -= (int) value.scalar;
      if (value.scalar != null) earlier.add(value);
      parameters.add(value);
    }
    return add(member, receiver, parameters);
  }

  /**
   * Returns a value for an argument. An int is often at most {@code room}, unless that is negative.
   */
  Value argument(Member member, int index, int room, int depth) {
    JavaType declared = member.arguments.get(index);
    JavaType type = declared.withoutOptional();
    Bounds.Bound bound = planner.context.bounds.of(member.signature, index);
    if (bound != null) return bounded(type, bound, member, depth);
    List<String> listed =
        JdkObjects.BUILDERS.getOrDefault(member.signature, Collections.emptyList());
    if (!listed.isEmpty()) return Value.of(type, dice.pick(listed));
    if (member.hasReceiver && index == 0) return receiver(type);
    if (declared.kind != Kind.OPTIONAL
        && !type.raw.isPrimitive()
        && dice.chance(0.03)
        && planner.takesNull(member)) return Value.scalar(type, null);
    if (type.raw == int.class && room >= 0 && dice.chance(0.6)) {
      return Value.scalar(
          type,
          dice.chance(0.75)
              ? dice.between(0, room)
              : dice.oneOf(0, 0, room, room, room - 1, room + 1));
    }
    boolean wantsOwnKind =
        type.raw == Object.class
            && member.hasReceiver
            && member.name.equals("equals")
            && dice.chance(0.9);
    return value(wantsOwnKind ? member.arguments.get(0) : declared, member, depth);
  }

  private Value bounded(JavaType type, Bounds.Bound bound, Member member, int depth) {
    if (bound.tokens != null) return Value.of(type, dice.pick(bound.tokens));
    if (Scalars.isNumber(type.raw)) {
      Value any = value(type, member, depth);
      return bound.holds(Numbers.exact(any.scalar))
          ? any
          : any.with(planner.scalars.between(bound.least, bound.greatest, type.raw));
    }
    int length =
        (int)
            planner.scalars.between(
                bound.least,
                bound.greatest.min(bound.least.add(BigDecimal.valueOf(300))),
                int.class);
    if (type.isContainer()) return container(type, length, member, depth);
    Value text = value(type, member, depth);
    return bound.holds(BigDecimal.valueOf(text.length())) ? text : text.resized(length);
  }

  /**
   * Returns an object that has been through some calls: mostly a few, and now and then many of one.
   */
  Value receiver(JavaType type) {
    if (type.kind != Kind.OBJECT) return value(type, planner.subject, Repertoire.DEPTH);

    Value receiver = built(type, Repertoire.DEPTH);
    List<Member> actions = repertoire.actions(type.raw);
    if (!actions.isEmpty() && dice.chance(0.08)) {
      Member repeated = pickAction(actions);
      for (int left = dice.between(5, 35); left > 0 && steps.size() < MOST_STEPS; left--)
        receiver = after(call(repeated, receiver, Repertoire.DEPTH - 1), receiver);
    }
    int count = isCramped ? dice.between(4, 14) : dice.oneOf(0, 0, 1, 1, 2, 2, 3, 4, 6, 9);
    return act(receiver, count, Repertoire.DEPTH - 1);
  }

  /**
   * Asks an object about each value that the steps have used, since no accessor shows what lies
   * under a key.
   */
  void sweep(Value object) {
    List<Member> queries = new ArrayList<>(repertoire.actions(object.type.raw));
    queries.removeIf(
        it ->
            it.parameters.size() != 1 || it.result.kind == Kind.VOID || it.result.raw == it.owner);
    if (queries.isEmpty()) return;
    Member query = dice.pick(queries);
    Set<Object> asked = new HashSet<>();
    for (Value key : new ArrayList<>(earlier)) {
      if (key.scalar == null
          || !query.parameters.get(0).raw.isAssignableFrom(key.type.raw)
          || asked.size() == MOST_KEYS_SWEPT) continue;
      if (asked.add(key.scalar)) add(query, object, Collections.singletonList(key));
    }
  }

  private Member pickAction(List<Member> actions) {
    return dice.pick(
        actions,
        action -> {
          boolean changes =
              action.result.kind == Kind.VOID
                  || action.result.raw == action.owner
                  || action == planner.subject;
          return (changes ? 6 : action.parameters.isEmpty() ? 1 : 3)
              * planner.experience.returnRate(action);
        });
  }

  /** Adds calls on an object. Returns it, or what an immutable one has become. */
  Value act(Value object, int count, int depth) {
    List<Member> actions =
        object.source == null || depth < 1
            ? Collections.emptyList()
            : repertoire.actions(object.type.raw);
    Value current = object;
    for (int i = 0; i < count && !actions.isEmpty() && steps.size() < MOST_STEPS; i++) {
      Member action = pickAction(actions);
      if (repertoire.canCall(action, depth)) current = after(call(action, current, depth), current);
    }
    return current;
  }

  private Value after(Step step, Value receiver) {
    return step.member.result.raw == receiver.type.raw && dice.chance(0.7)
        ? step.result()
        : receiver;
  }

  private Value built(JavaType type, int depth) {
    List<Member> builders =
        repertoire.builders(
            type.raw, steps.size() < MOST_STEPS ? depth : repertoire.leastDepth(type.raw));
    if (builders.isEmpty())
      throw Abandoned.skipped(
          "every call that builds a " + type.raw.getName() + " had to be given up");
    long constants = builders.stream().filter(Member::isField).count();
    Member builder =
        dice.pick(
            builders,
            it -> planner.experience.returnRate(it) * (it.isField() ? 0.4 / constants : 1));
    return Value.resultOf(call(builder, null, depth - 1).name, type);
  }

  Value value(JavaType type, Member member, int depth) {
    if (type.kind == Kind.OPTIONAL)
      return dice.chance(0.25)
          ? Value.scalar(type.member(0), null)
          : value(type.member(0), member, depth);
    if (type.isContainer()) return container(type, lengthFor(type), member, depth);
    if (type.kind == Kind.ENUM)
      return Value.of(
          type, "enum:" + type.raw.getName() + "." + dice.pick(Repertoire.constantsOf(type.raw)));
    Constants constants =
        dice.chance(0.65)
            ? planner.context.memberConstants.apply(dice.chance(0.6) ? member : planner.subject)
            : planner.context.classConstants.apply(member.owner);
    if (Repertoire.takesScalars(type))
      return value(JavaType.of(dice.pick(Scalars.standIns(type.raw, constants))), member, depth);

    if (dice.chance(
        type.kind == Kind.OBJECT || (type.raw == String.class && !isCramped) ? 0.35 : 0.12)) {
      List<Value> alike =
          earlier.stream().filter(it -> it.type.raw == type.raw).collect(Collectors.toList());
      if (!alike.isEmpty()) return dice.pick(alike);
    }
    if (type.kind == Kind.OBJECT)
      return act(built(type, depth), dice.oneOf(0, 0, 0, 1, 2), depth - 1);
    if (isCramped && dice.chance(0.9)) {
      int choice = dice.between(member.isConstructor() ? 1 : 0, 3);
      if (type.raw == String.class) return Value.scalar(type, "abcd".substring(choice, choice + 1));
      if (Scalars.isNumber(type.raw))
        return Value.scalar(
            type, Numbers.nearest(BigDecimal.valueOf(choice), Scalars.boxOf(type.raw)));
    }
    Mood own = dice.chance(0.8) ? mood : dice.pick(MOODS);
    boolean isCount = type.raw == int.class || type.raw == long.class;
    scalars++;
    return Value.scalar(
        type,
        planner.scalars.make(
            type.raw, isCount && !planner.experience.allowsLarge() ? Mood.SMALL : own, constants));
  }

  private int lengthFor(JavaType type) {
    if (!type.members.stream()
        .allMatch(member -> member.kind != Kind.OBJECT && !member.isContainer()))
      return dice.oneOf(0, 1, 1, 2, 2, 3, 3, 5);
    int length = lastLength >= 0 && dice.chance(0.7) ? lastLength : dice.length();
    // Only the call being checked, and what builds its receiver, can afford long ones.
    return lastLength =
        scalars + length > MOST_SCALARS || (steps.size() > 2 && length != lastLength)
            ? Math.min(length, 8)
            : length;
  }

  private Value container(JavaType type, int length, Member member, int depth) {
    List<Value> members = new ArrayList<>();
    int width = type.kind == Kind.MAP ? 2 : 1;
    boolean repeats = dice.chance(0.3);
    // One NaN or limit among hundreds of members would hide what the others do.
    boolean isUniform = length > 10 || dice.chance(0.3);
    Constants constants = planner.context.memberConstants.apply(member);
    for (int i = 0; i < length * width; i++) {
      JavaType own = type.member(i);
      if (repeats && width == 1 && i > 0 && dice.chance(0.3)) {
        members.add(dice.pick(members));
      } else if (own.kind == Kind.SCALAR
          && !own.raw.isPrimitive()
          && dice.chance(0.01)
          && constants.testsForNull) {
        members.add(Value.scalar(own, null));
      } else if (own.kind == Kind.SCALAR && isUniform) {
        scalars++;
        boolean isShort = own.raw == String.class && length > 10;
        members.add(
            Value.scalar(
                own, planner.scalars.make(own.raw, isShort ? Mood.SMALL : mood, constants)));
      } else {
        members.add(value(own, member, depth));
      }
    }
    if (width == 1 && length > 0 && dice.chance(0.2)) {
      if (members.stream().allMatch(it -> Numbers.exact(it.scalar) != null))
        members.sort(Comparator.comparing(it -> Numbers.exact(it.scalar)));
    }
    // A later argument is often a key, or a member to search for.
    if (length > 0)
      for (Value part : members.subList(0, width)) if (part.scalar != null) earlier.add(part);
    if (length > 1 && members.get(members.size() - width).scalar != null)
      earlier.add(members.get(members.size() - width));
    return Value.container(type, members);
  }
}
