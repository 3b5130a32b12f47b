package javanumerics.drafting;

import java.util.Arrays;
import java.util.List;
import javanumerics.values.Mood;

/**
 * The weights by which calls and their arguments are made up. A {@code double} from 0 to 1 is the chance that the thing
 * happens. Of an array, one member is drawn, so a member that stands there twice comes twice as often.
 */
final class DraftWeights {

  private DraftWeights() {}

  // The calls before the one being checked

  /** A draft stops growing here, so that a case can still be read and shrunk. */
  static final int MOST_STEPS = 60;

  /** Most faults show on a new object or after a call or two, and a few need a longer history. */
  static final int[] CALLS_ON_RECEIVER = { 0, 0, 1, 1, 2, 2, 3, 4, 6, 9 };

  /** An object that is only passed matters less than the receiver. */
  static final int[] CALLS_ON_ARGUMENT = { 0, 0, 0, 1, 2 };

  /** A builder such as {@code Money.builder()} usually needs a few calls before it can build. */
  static final int MOST_CALLS_ON_BUILDER = 3;

  /** One call made many times fills a buffer or passes a limit, but makes a long case. */
  static final double RUN_OF_ONE_CALL = 0.08;

  static final int SHORTEST_RUN = 5;
  static final int LONGEST_RUN = 35;

  /** A call that returns nothing or its own class probably changes the object, which is what a history is for. */
  static final int WEIGHT_OF_CHANGE = 6;

  /** A call with parameters may change the object too, and a call without any is probably a getter. */
  static final int WEIGHT_OF_QUERY = 3;

  static final int WEIGHT_OF_GETTER = 1;

  /** An immutable object has a history only through its results. A mutable one may return a copy, so not always. */
  static final double GO_ON_WITH_RESULT = 0.7;

  /** All of a class's constants together count as less than one constructor, since they never vary. */
  static final double WEIGHT_OF_ALL_CONSTANTS = 0.4;

  /** Each further static setter before the call. Half of the cases should still meet the initial settings. */
  static final double STATIC_CALL_BEFORE = 0.45;

  // The calls after it

  /** What was copied, and what is shared, shows only when the result or the receiver is changed afterwards. */
  static final double CALLS_AFTER = 0.25;

  /** No accessor shows what lies under a key, so the receiver is asked about the keys that were used. */
  static final double SWEEP = 0.2;

  static final int MOST_KEYS_SWEPT = 5;

  /** Each further static reader after a setter. A setter returns nothing, so only its readers can show a fault. */
  static final double STATIC_CALL_AFTER = 0.6;

  // Cramped plans: many calls on so few values that keys collide and small capacities fill up

  static final int FEWEST_CRAMPED_CALLS = 4;
  static final int MOST_CRAMPED_CALLS = 14;

  /** The other values keep a cramped plan from being like all the others. */
  static final double CRAMPED_VALUE = 0.9;

  /** An eviction is what such a plan is for, and only a sweep shows it. */
  static final double CRAMPED_SWEEP = 0.9;

  // Arguments

  /** Small and everyday values pass most checks. The limits are rare here, since the edge cases cover them. */
  static final List<Mood> MOODS = Arrays.asList(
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
    Mood.EXTREME
  );

  /** A method with many checks returns only if its arguments are alike, so most follow the mood of their draft. */
  static final double KEEP_MOOD = 0.8;

  /** A call that only builds is mostly repeated as it last returned. The call being checked is always varied. */
  static final double VARY_RECALLED_BUILDER = 0.3;

  /** Arguments that once returned are recalled more often the more a call throws, but new ones must still come. */
  static final double RECALLS_A_THROW = 2;

  static final double MOST_RECALLS = 0.85;

  /** After so many inputs that cost too much, half of the ints and longs are kept small. */
  static final double OVERSIZED_TO_HALVE = 12;

  /** As many such inputs as a hung JVM counts for, and as the samples of the survey start with. */
  static final int OVERSIZED_FOR_A_HANG = 1_000_000;

  static final int OVERSIZED_FOR_SAMPLES = 20;

  /** A null ends most calls at once, so it shows little. */
  static final double NULL_ARGUMENT = 0.03;

  static final double NULL_MEMBER = 0.01;
  static final double EMPTY_OPTIONAL = 0.25;

  /** A method that casts an {@code Object}, as {@code equals} does, ends at once for any other class. */
  static final double EXPECTED_CLASS_FOR_OBJECT = 0.9;

  /** An int after an array or a string is usually an offset or a length, and any other value just throws. */
  static final double INDEX_AFTER_CONTAINER = 0.6;

  /** The rest of those are at the ends or one past them, where the off-by-one faults are. */
  static final double INDEX_INSIDE = 0.75;

  /** A length after an offset has only the rest of the array, but two indexes each have all of it. */
  static final double OFFSET_TAKES_ROOM = 0.7;

  /** The constants of a method and of what it calls matter more than those of the rest of its class. */
  static final double CONSTANTS_OF_METHOD = 0.65;

  /** A call that builds has checks of its own to pass, and otherwise should aim at the call being checked. */
  static final double CONSTANTS_OF_THIS_CALL = 0.6;

  /** An object or a string is often a key, which has to come twice to be found. */
  static final double REPEAT_KEY = 0.35;

  /** Equal numbers matter too, but the solver can find those by itself. */
  static final double REPEAT_OTHER_VALUE = 0.12;

  // Containers

  /** Each object costs calls to build, so a container holds few. */
  static final int[] LENGTHS_OF_OBJECTS = { 0, 1, 1, 2, 2, 3, 3, 5 };

  /** Two arrays usually have to be equally long, as for a dot product. */
  static final double SAME_LENGTH = 0.7;

  /** Past so many values in all, or so many steps, new containers are short, to keep the case's line short. */
  static final int MOST_SCALARS = 700;

  static final int MOST_STEPS_BEFORE_LONG = 2;
  static final int SHORT_LENGTH = 8;

  /** How far above its least length a container may go when {@code --arg} bounds it. */
  static final int WIDEST_BOUNDED_LENGTH = 300;

  /** One NaN or limit among many members would hide what the others do, so a longer container has one mood. */
  static final int LONGEST_MIXED = 10;

  static final double SHORT_IS_UNIFORM = 0.3;

  /** Ties and duplicates need equal members: the share of containers that have them, and of their members. */
  static final double HAS_DUPLICATES = 0.3;

  static final double DUPLICATE = 0.3;

  /** A binary search or an interpolation works only on sorted numbers. */
  static final double SORTED = 0.2;

  // Long plans, in which a constant of the code is a length or a count of calls

  /** Ordinary plans pass smaller sizes many times over. */
  static final int LEAST_LONG_SIZE = 6;

  /** These keep a case within a line of a vector file. Objects take calls to build, so there are fewer. */
  static final int LONGEST_CONTAINER = 13_000;

  static final int LONGEST_OF_OBJECTS = 1_100;
  static final int LONGEST_LONG_RUN = 2_100;

  /** A fault may lie in the second block or in the third, and so a plan has up to so many whole ones. */
  static final int[] WHOLE_BLOCKS = { 1, 1, 2, 2, 2, 3 };

  /** After those comes a part of a block, or else the end is within one of the last block's. */
  static final double PARTIAL_BLOCK = 0.5;

  /** A method's own constants are its likeliest block sizes. A constructor or a sibling may set a capacity too. */
  static final double SIZE_OF_METHOD = 0.6;

  /** Where a member could have either, a long argument is tried more often than a long history. */
  static final double LONG_ARGUMENT = 0.65;

  /** An int after a long array is mostly an offset or a length that spans it, but may be a seed or a width. */
  static final double INDEX_AFTER_LONG = 0.7;

  static final int[] OFFSETS_IN_LONG = { 0, 0, 0, 1, 3 };

  /** In a long history, the calls are all one method's, or else they are mixed as puts and removals are. */
  static final double ONE_CALL_IN_LONG_RUN = 0.7;

  /** Even in a mixed history one method must come far more often, or nothing would ever fill up. */
  static final double OTHER_CALL_IN_MIXED_RUN = 0.25;

  /** A history through one long argument, as of a constructor or of {@code update(byte[])}, in place of many calls. */
  static final double LONG_ARGUMENT_IN_HISTORY = 0.4;

  // Varying a plan that was kept

  /** One change mostly keeps what got the plan there. */
  static final int[] CHANGES_AT_ONCE = { 1, 1, 1, 2, 3 };

  /** Values decide more branches than the order of calls does. */
  static final double VARY_STEPS = 0.3;

  /** Without drops, the kept plans would only ever grow. */
  static final double DROP_STEP = 0.3;

  /** Of the steps that are not dropped, these are repeated, to pass a count. The others get a new call before them. */
  static final double REPEAT_STEP = 0.4;

  static final int[] REPEATS = { 1, 1, 2, 4, 10 };

  /** A set grows only with new keys, and a counter only with the same one. */
  static final double REPEAT_WITH_NEW_KEYS = 0.5;

  static final int WEIGHT_OF_CHECKED_ARGUMENT = 3;

  /** All the members of containers together count as about so many arguments. */
  static final double WEIGHT_OF_ALL_MEMBERS = 4;

  /** A nearby value keeps the path that the plan took, and a new one may find another. */
  static final double NUDGE = 0.5;

  /** A string is often compared with another argument. */
  static final double COPY_TEXT = 0.2;

  /** Where the code compares two of its inputs, only a change to both can show how it ignores case. */
  static final double AWKWARD_PAIR = 0.3;

  /** One separator takes every branch, but {@code split} and {@code replace} differ only where there are several. */
  static final double MORE_SEPARATORS = 0.35;
}
