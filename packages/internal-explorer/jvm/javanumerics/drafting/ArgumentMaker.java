package javanumerics.drafting;

import static javanumerics.drafting.DraftWeights.*;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javanumerics.calls.JavaType;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;
import javanumerics.values.Constants;
import javanumerics.values.Dice;
import javanumerics.values.Mood;
import javanumerics.values.Numbers;
import javanumerics.values.Scalars;

/** Makes up the arguments of one draft, so that they suit each other. For an object, it has the draft add steps. */
final class ArgumentMaker {

  /** Stands for the room where no array or string came before. */
  static final int NO_ROOM = -1;

  private static final String CRAMPED_KEYS = "abcd";

  /** Two, since the arrays of a dot product or the strings of a distance have to be long together. */
  private static final int MOST_LONG_ARGUMENTS = 2;

  /** If this is positive, the next strings and containers are so long. */
  int longLength;

  private int longArguments;
  private final Planner planner;
  private final Draft draft;
  private final Dice dice;
  private final Mood mood;

  /** The values so far, which later arguments may repeat. */
  private final List<Value> earlier = new ArrayList<>();

  /** The length of the last container, or -1. */
  private int lastLength = -1;

  private int scalarsMade;

  ArgumentMaker(Planner planner, Draft draft) {
    this.planner = planner;
    this.draft = draft;
    dice = planner.dice;
    mood = dice.pick(MOODS);
  }

  void remember(Step step) {
    for (Value argument : step.arguments) {
      rememberScalar(argument);
      if (argument.members != null) lastLength = argument.length();
    }
    if (step.member.result.kind == Kind.OBJECT) earlier.add(step.result());
  }

  private void rememberScalar(Value value) {
    if (value.scalar != null) earlier.add(value);
  }

  List<Value> scalarsSoFar(JavaType type) {
    List<Value> fitting = new ArrayList<>(earlier);
    fitting.removeIf(value -> value.scalar == null || !type.raw.isAssignableFrom(value.type.raw));
    return fitting;
  }

  /** Returns the arguments after the receiver. Where the call often throws, most are those with which it once returned. */
  List<Value> parametersOf(Member member, int depth) {
    List<Value> recalled = planner.experience.recall(member);
    boolean variesOne = member == planner.subject || dice.chance(VARY_RECALLED_BUILDER);
    int varied = variesOne ? dice.below(member.arguments.size() + 1) : -1;
    List<Value> parameters = new ArrayList<>();
    int room = NO_ROOM;
    for (int index = member.hasReceiver ? 1 : 0; index < member.arguments.size(); index++) {
      boolean isRecalled =
        recalled != null &&
        !wantsLong(member.arguments.get(index), room) &&
        index != varied &&
        !recalled.get(index).usesSteps;
      Value value = isRecalled ? recalled.get(index) : argument(member, index, room, depth);
      room = roomAfter(value, room);
      rememberScalar(value);
      parameters.add(value);
    }
    return parameters;
  }

  /** An offset and a length share the room in the array or the string before them. */
  private int roomAfter(Value value, int room) {
    if (value.length() >= 0) return value.length();
    if (!(value.scalar instanceof Integer)) return room;
    int offset = (Integer) value.scalar;
    return offset >= 0 && offset <= room && dice.chance(OFFSET_TAKES_ROOM) ? room - offset : room;
  }

  /** Returns a value for an argument. An int is often at most {@code room}. */
  Value argument(Member member, int index, int room, int depth) {
    JavaType declared = member.arguments.get(index);
    JavaType type = declared.withoutOptional();
    Bounds.Bound bound = planner.context.bounds.of(member.signature, index);
    if (bound != null) return bounded(type, bound, member, depth);
    List<String> listed = JdkObjects.BUILDERS.getOrDefault(member.signature, Collections.emptyList());
    if (!listed.isEmpty()) return Value.of(type, dice.pick(listed));
    if (member.hasReceiver && index == 0) return draft.receiver(type);

    if (wantsLong(type, room)) return longArgument(type, member, index, room, depth);

    boolean canBeNull = declared.kind != Kind.OPTIONAL && !type.raw.isPrimitive();
    if (canBeNull && dice.chance(NULL_ARGUMENT) && planner.takesNull(member)) return Value.scalar(type, null);
    if (type.raw == int.class && room != NO_ROOM && dice.chance(INDEX_AFTER_CONTAINER)) {
      return Value.scalar(type, indexUpTo(room));
    }
    List<JavaType> expected = Repertoire.takesScalars(type)
      ? expectedFor(member, type, depth)
      : Collections.emptyList();
    boolean getsExpected = !expected.isEmpty() && depth > 0 && dice.chance(EXPECTED_CLASS_FOR_OBJECT);
    return value(getsExpected ? dice.pick(expected) : declared, member, depth);
  }

  /** Returns the user's classes that a member hopes for in a parameter of a wide type, such as {@code Object}. */
  private List<JavaType> expectedFor(Member member, JavaType type, int depth) {
    boolean comparesWithOwnClass =
      member.hasReceiver && (member.name.equals("equals") || member.name.equals("compareTo"));
    if (comparesWithOwnClass && type.raw.isAssignableFrom(member.owner)) return member.arguments.subList(0, 1);
    return planner.context.repertoire.buildable(
      planner.context.memberConstants.apply(member).parameterClasses,
      type,
      depth
    );
  }

  boolean hasMadeLong() {
    return longArguments > 0;
  }

  private boolean wantsLong(JavaType type, int room) {
    if (longLength <= 0) return false;
    if (type.raw == int.class) return hasMadeLong() && room != NO_ROOM;
    boolean hasLength = type.isContainer() || type.raw == String.class || type.raw == CharSequence.class;
    return hasLength && longArguments < MOST_LONG_ARGUMENTS;
  }

  /** Returns a long string or container, or an int after one: an offset near its start, or a length that takes the rest. */
  private Value longArgument(JavaType type, Member member, int index, int room, int depth) {
    if (type.raw == int.class) {
      if (!dice.chance(INDEX_AFTER_LONG)) return value(type, member, depth);
      boolean isOffset = index + 1 < member.arguments.size() && member.arguments.get(index + 1).raw == int.class;
      return Value.scalar(type, isOffset ? dice.oneOf(OFFSETS_IN_LONG) : room);
    }
    longArguments++;
    if (type.isContainer()) {
      return container(type, holdsObjects(type) ? Math.min(longLength, LONGEST_OF_OBJECTS) : longLength, member, depth);
    }
    Value sample = scalar(JavaType.of(String.class), mood, constantsFor(member));
    return sample.with(planner.scalars.texts.longLike((String) sample.scalar, longLength));
  }

  private static boolean holdsObjects(JavaType container) {
    return container.members.stream().anyMatch(it -> it.kind == Kind.OBJECT || it.isContainer());
  }

  private int indexUpTo(int room) {
    return dice.chance(INDEX_INSIDE) ? dice.between(0, room) : dice.oneOf(0, 0, room, room, room - 1, room + 1);
  }

  private Value bounded(JavaType type, Bounds.Bound bound, Member member, int depth) {
    if (bound.tokens != null) return Value.of(type, dice.pick(bound.tokens));
    if (Scalars.isNumber(type.raw)) {
      Value any = value(type, member, depth);
      if (bound.holds(Numbers.exact(any.scalar))) return any;
      return any.with(planner.scalars.between(bound.least, bound.greatest, type.raw));
    }
    BigDecimal longest = bound.greatest.min(bound.least.add(BigDecimal.valueOf(WIDEST_BOUNDED_LENGTH)));
    int length = (int) planner.scalars.between(bound.least, longest, int.class);
    if (type.isContainer()) return container(type, length, member, depth);
    Value text = value(type, member, depth);
    return bound.holds(BigDecimal.valueOf(text.length())) ? text : text.resized(length);
  }

  /** Returns a value of any type, for a call of {@code member}. */
  Value value(JavaType type, Member member, int depth) {
    if (type.kind == Kind.OPTIONAL) {
      return dice.chance(EMPTY_OPTIONAL) ? Value.scalar(type.member(0), null) : value(type.member(0), member, depth);
    }
    if (type.isContainer()) return container(type, lengthFor(type), member, depth);
    if (type.kind == Kind.ENUM) {
      return Value.of(type, "enum:" + type.raw.getName() + "." + dice.pick(Repertoire.constantsOf(type.raw)));
    }
    Constants constants = constantsFor(member);
    if (Repertoire.takesScalars(type)) {
      return value(JavaType.of(dice.pick(Scalars.standIns(type.raw, constants))), member, depth);
    }
    Value repeated = perhapsRepeated(type);
    if (repeated != null) return repeated;
    if (type.kind == Kind.OBJECT) return draft.act(draft.built(type, depth), dice.oneOf(CALLS_ON_ARGUMENT), depth - 1);
    Value cramped = draft.isCramped && dice.chance(CRAMPED_VALUE) ? cramped(type, member) : null;
    return cramped != null ? cramped : scalar(type, constants);
  }

  private Constants constantsFor(Member member) {
    if (!dice.chance(CONSTANTS_OF_METHOD)) return planner.context.classConstants.apply(member.owner);
    return planner.context.memberConstants.apply(dice.chance(CONSTANTS_OF_THIS_CALL) ? member : planner.subject);
  }

  /** Returns an earlier value of the type, or more often null. */
  private Value perhapsRepeated(JavaType type) {
    boolean isLikelyKey = type.kind == Kind.OBJECT || (type.raw == String.class && !draft.isCramped);
    if (!dice.chance(isLikelyKey ? REPEAT_KEY : REPEAT_OTHER_VALUE)) return null;
    List<Value> alike = earlier
      .stream()
      .filter(it -> it.type.raw == type.raw)
      .collect(Collectors.toList());
    return alike.isEmpty() ? null : dice.pick(alike);
  }

  /** Returns one of four strings or numbers, or null for another type. A constructor's is a capacity, so not 0. */
  private Value cramped(JavaType type, Member member) {
    int choice = dice.between(member.isConstructor() ? 1 : 0, CRAMPED_KEYS.length() - 1);
    if (type.raw == String.class) return Value.scalar(type, CRAMPED_KEYS.substring(choice, choice + 1));
    if (!Scalars.isNumber(type.raw)) return null;
    return Value.scalar(type, Numbers.nearest(BigDecimal.valueOf(choice), Scalars.boxOf(type.raw)));
  }

  private Value scalar(JavaType type, Constants constants) {
    Mood own = dice.chance(KEEP_MOOD) ? mood : dice.pick(MOODS);
    boolean mayBeCount = type.raw == int.class || type.raw == long.class;
    return scalar(type, mayBeCount && !planner.experience.allowsLarge() ? Mood.SMALL : own, constants);
  }

  private Value scalar(JavaType type, Mood own, Constants constants) {
    scalarsMade++;
    return Value.scalar(type, planner.scalars.make(type.raw, own, constants));
  }

  private int lengthFor(JavaType type) {
    if (holdsObjects(type)) return dice.oneOf(LENGTHS_OF_OBJECTS);
    int length = lastLength >= 0 && dice.chance(SAME_LENGTH) ? lastLength : dice.length();
    // Only the call being checked, and what builds its receiver, can afford long ones.
    boolean isLate = draft.steps.size() > MOST_STEPS_BEFORE_LONG && length != lastLength;
    lastLength = isLate || scalarsMade + length > MOST_SCALARS ? Math.min(length, SHORT_LENGTH) : length;
    return lastLength;
  }

  private Value container(JavaType type, int length, Member member, int depth) {
    boolean isMap = type.kind == Kind.MAP;
    int width = isMap ? 2 : 1;
    boolean hasDuplicates = dice.chance(HAS_DUPLICATES) && !isMap;
    boolean isLong = length > LONGEST_MIXED;
    boolean isUniform = isLong || dice.chance(SHORT_IS_UNIFORM);
    Constants constants = planner.context.memberConstants.apply(member);
    List<Value> members = new ArrayList<>();
    for (int i = 0; i < length * width; i++) {
      JavaType own = type.member(i);
      boolean canBeNull = own.kind == Kind.SCALAR && !own.raw.isPrimitive();
      if (hasDuplicates && i > 0 && dice.chance(DUPLICATE)) {
        members.add(dice.pick(members));
      } else if (canBeNull && dice.chance(NULL_MEMBER) && constants.testsForNull) {
        members.add(Value.scalar(own, null));
      } else if (own.kind == Kind.SCALAR && isUniform) {
        members.add(scalar(own, own.raw == String.class && isLong ? Mood.SMALL : mood, constants));
      } else {
        members.add(value(own, member, depth));
      }
    }
    if (!isMap && length > 0 && dice.chance(SORTED)) sortIfNumbers(members);
    // A later argument is often a key, or a member to search for.
    if (length > 0) members.subList(0, width).forEach(this::rememberScalar);
    if (length > 1) rememberScalar(members.get(members.size() - width));
    return Value.container(type, members);
  }

  private static void sortIfNumbers(List<Value> members) {
    if (members.stream().allMatch(it -> Numbers.exact(it.scalar) != null)) {
      members.sort(Comparator.comparing(it -> Numbers.exact(it.scalar)));
    }
  }
}
