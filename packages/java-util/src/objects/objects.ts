import { NullPointerException, type int } from '@java-numerics/java-lang';
import { stringArg } from '@java-numerics/java-lang/internal';
import { checkFromIndexSize, checkFromToIndex, checkIndex } from './index-checks.js';
import { areEqual, combinedHash, hashOf, type JavaObject } from './java-object.js';

/** The numeric part of `java.util.Objects`. */
export const Objects = {
  /**
   * Returns the value's `hashCode()` as Java has it, or 0 for `null`. A `bigint` is a `Long`.
   *
   * @throws TypeError for a bare `number`, which must be boxed, and for an array or an object with no `hashCode()`.
   * @example Objects.hashCode('java-numerics') // 2106943057
   */
  hashCode(value: JavaObject): int {
    return hashOf(value);
  },

  /**
   * Returns the combined hash code of the values, which may also come as one plain array. A lone `null` is one value.
   *
   * @throws TypeError as `hashCode` does.
   * @example Objects.hash('a', Integer.valueOf(1)) // 3969
   */
  hash(...values: JavaObject[]): int {
    const elements: unknown[] = values.length === 1 && Array.isArray(values[0]) ? values[0] : values;
    return combinedHash(elements, hashOf);
  },

  /**
   * Returns whether both are the same or `null`, or else `a.equals(b)`. An object with no `equals` equals only itself.
   *
   * @throws TypeError for a bare `number`, which must be boxed.
   * @example Objects.equals(Long.valueOf(5n), 5n) // true
   */
  equals(a: JavaObject, b: JavaObject): boolean {
    return areEqual(a, b);
  },

  /**
   * Returns the value if it is not `null` or `undefined`. The message may come from a function.
   *
   * @throws NullPointerException with the message, if it is.
   */
  requireNonNull<Value>(value: Value, message?: string | null | (() => string | null)): NonNullable<Value> {
    if (value != null) return value;
    throw new NullPointerException(stringArg(typeof message === 'function' ? message() : message));
  },

  checkIndex,
  checkFromToIndex,
  checkFromIndexSize,
};
