package javanumerics.search;

/**
 * The weights and limits of the search for one member's cases. A {@code double} from 0 to 1 is the chance that the thing
 * happens. A probe is a trial run of a plan, and a step is a call or a turn of a loop in the code under test.
 */
final class SearchWeights {

  private SearchWeights() {}

  // Which plan to try

  /** New plans keep the cases diverse, and variations of kept ones reach deeper. */
  static final double FRESH_PLAN = 0.55;

  /** A port's wrong {@code trim} or {@code toLowerCase} takes no other branch in Java, so no trace leads to it. */
  static final double AWKWARD_TEXT = 0.4;

  /** A kept plan has got past the checks, after which the text matters. */
  static final double AWKWARD_IN_KEPT = 0.65;

  /** For an object with a history, since only such a plan makes keys collide. */
  static final double CRAMPED_PLAN = 0.4;

  /** To meet a limit once is not enough, as other arguments may hide which side was taken. */
  static final double AIM_AGAIN = 0.3;

  /** A call that threw mostly adds nothing. Those that stay show what a failed call leaves behind. */
  static final double DROP_THROWING_STEP = 0.75;

  /** Plans within so many steps of each other count as equally short, so that the shortest do not always win. */
  static final int STEPS_A_SIZE_CLASS = 4;

  /** These two keep the memory constant, however many cases are wanted. */
  static final int MOST_KEPT = 300;

  static final int MOST_WAITING = 600;

  // Which comparison to aim at

  /** A comparison that has not gone both ways by then is probably out of the solver's reach. */
  static final int ATTEMPTS_A_SITE = 8;

  /** Until the member has returned once, a comparison may be the check that every input fails. */
  static final int ATTEMPTS_BEFORE_FIRST_RETURN = 40;

  /** The other calls of a plan get a search of their own. */
  static final int ATTEMPTS_IN_OTHER_CALLS = 2;

  static final double WEIGHT_IN_CHECKED_CALL = 4;

  /** A library's comparisons are not what the user has ported. */
  static final double WEIGHT_IN_OWN_CODE = 6;

  /** A site's weight is halved after so many attempts, so that all get their turn. */
  static final int ATTEMPTS_TO_HALVE = 2;

  /** A scan finds what the secant cannot, such as a remainder, but takes many probes. */
  static final double SCAN = 0.3;

  // How many probes

  /** A recording has few cases, so most of the searching comes before the first. */
  static final int OPENING_PROBES_A_CASE = 13;

  static final int MOST_OPENING_PROBES = 2_500;

  /** Each case earns further probes for aiming, so that a longer run also searches further. */
  static final int PROBES_A_CASE = 5;

  // How many steps

  /** Far more than a numeric method needs for a small input, and still only a millisecond or two. */
  static final long STEPS_A_CALL = 200_000;

  /** If so many inputs are over the limit before any returns, the member needs much work, and the limit grows. */
  static final int OVERSIZED_TO_RAISE = 12;

  static final int RAISE = 10;
  static final long MOST_STEPS_A_CALL = 200_000_000;

  /** Aiming stops at the sum of these three, and the steps that are left go to plain cases. */
  static final long SEARCH_STEPS = 10_000_000;

  static final long SEARCH_STEPS_A_WANTED_CASE = 20_000;
  static final long SEARCH_STEPS_A_FOUND_CASE = 50_000;

  /** The member ends at the sum of these two, with fewer cases than were wanted, so that a run takes seconds. */
  static final long MEMBER_STEPS = 20_000_000;

  static final long MEMBER_STEPS_A_WANTED_CASE = 200_000;

  /** Even the slowest member should get a few cases, so until it has them it may make so many more full calls. */
  static final int LEAST_CASES = 5;

  static final int CALLS_FOR_LEAST_CASES = 10;

  // When to give up

  /** After so many refused inputs and no case, the guard or the referee will refuse them all. */
  static final int PATIENCE_WITH_REFUSALS = 1_000;

  /** After so many probes that all threw, cases that throw are all that there is to compare. */
  static final int PATIENCE_WITH_THROWS = 3_000;

  /** Each spoilt world means loading the classes again. */
  static final int MOST_SPOILT_WORLDS = 12;

  // How many cases may throw

  /** One in five, since a case that throws checks little of the arithmetic. */
  static final int CASES_A_THROW = 5;

  /** One in two, if each takes a new path: a method that validates may have many ways to throw. */
  static final int CASES_A_TELLING_THROW = 2;
}
