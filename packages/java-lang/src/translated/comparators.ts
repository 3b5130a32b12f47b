import type { int } from '../primitive-types.js';
import { nonNull } from './casts.js';
import { compare } from './object-methods.js';

/** `java.util.Comparator`. */
export type Comparator<Value> = (a: Value, b: Value) => int;

function withNulls<Value>(comparator: Comparator<Value> | null, orderOfNull: int): Comparator<Value | null> {
  return (a, b) => {
    if (a === null) return b === null ? 0 : orderOfNull;
    return b === null ? -orderOfNull : (comparator?.(a, b) ?? 0);
  };
}

/** The static and default methods of `java.util.Comparator`. They throw a `NullPointerException` for a `null` function. */
export const Comparators = {
  /** Returns a comparator of the values' keys, which are in natural order unless another is given. */
  comparing<Value, Key>(keyOf: (value: Value) => Key, order: Comparator<Key> = compare): Comparator<Value> {
    nonNull(keyOf);
    nonNull(order);
    return (a, b) => order(keyOf(a), keyOf(b));
  },

  /** Returns a comparator that asks the second where the first finds a tie. */
  thenComparing<Value>(first: Comparator<Value>, second: Comparator<Value>): Comparator<Value> {
    nonNull(first);
    nonNull(second);
    return (a, b) => first(a, b) || second(a, b);
  },

  /** Returns the reverse of an order, or of the natural one. */
  reversed<Value>(order: Comparator<Value> = compare): Comparator<Value> {
    nonNull(order);
    return (a, b) => order(b, a);
  },

  /** Returns a comparator that puts `null` before every other value. Without an order, those are all alike. */
  nullsFirst<Value>(order: Comparator<Value> | null): Comparator<Value | null> {
    return withNulls(order, -1);
  },

  /** Returns a comparator that puts `null` after every other value. Without an order, those are all alike. */
  nullsLast<Value>(order: Comparator<Value> | null): Comparator<Value | null> {
    return withNulls(order, 1);
  },
};
