import type { int } from '@java-numerics/java-lang';
import { combinedHash, hashOf, type JavaObject } from './java-object.js';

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
};
