package javanumerics.values;

/**
 * The sort of values that a case leans to. A method with many checks returns only if all its
 * arguments are alike.
 */
public enum Mood {
  /** Counts and indexes. */
  SMALL,
  /** Prices, quantities, percentages and names. */
  EVERYDAY,
  /** The code's own constants, and their neighbours. */
  CONSTANT,
  /** Any size and sign. */
  WIDE,
  /** Limits, zeros and what is not a number. */
  EXTREME,
}
