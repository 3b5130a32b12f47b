import type { int } from '@java-numerics/java-lang';
import { combinedHash, type JavaObject } from '../objects/java-object.js';
import { arrayArg, type PrimitiveArray } from './element-types.js';

/** A typed array for an array of primitives, a plain array for an `Object[]`, or `null`. */
export type NullableArray = PrimitiveArray | readonly JavaObject[] | null | undefined;

/**
 * Returns the hash code of the array's contents, or 0 for `null`.
 *
 * @throws TypeError for a bare `number` in a plain array, or an object with no `hashCode()`.
 * @example Arrays.hashCode(Int32Array.of(1, 2)) // 994
 */
export function hashCode(array: NullableArray): int {
  if (array == null) return 0;
  const { type, elements } = arrayArg(array);
  return combinedHash(elements, type.hash);
}

/**
 * Returns the elements as Java prints them, in brackets, or `'null'`.
 *
 * @throws TypeError for a bare `number` in a plain array, or an object with no `toString()` of its own.
 * @example Arrays.toString(Float64Array.of(1e7)) // '[1.0E7]'
 */
export function toString(array: NullableArray): string {
  if (array == null) return 'null';
  const { type, elements } = arrayArg(array);
  return `[${Array.from(elements, (element) => type.text(element)).join(', ')}]`;
}
