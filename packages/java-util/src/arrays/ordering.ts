import type { char, double, int, long } from '@java-numerics/java-lang';
import type { JavaObject } from '../objects/java-object.js';
import { comparatorArg, sliceArg, type Comparator } from './arguments.js';
import { OBJECT, type PrimitiveArray } from './element-types.js';

/**
 * Sorts the array in place. -0.0 comes before 0.0, and NaN last. Objects that compare as equal keep their order.
 *
 * @throws NullPointerException for a `null` array, or a `null` among two or more elements.
 * @throws ClassCastException for objects that cannot be compared with each other.
 * @throws TypeError for a bare `number` in a plain array.
 */
export function sort(array: PrimitiveArray | JavaObject[]): void;
/** Sorts a plain array in place by the comparator, or by natural order for `null`. Ties keep their order. */
export function sort<Element>(array: Element[], comparator: Comparator<Element> | null): void;
/**
 * Sorts the elements from `from` up to but not including `to`.
 *
 * @throws IllegalArgumentException if the range ends before it starts.
 * @throws ArrayIndexOutOfBoundsException if the range leaves the array.
 */
export function sort(array: PrimitiveArray | JavaObject[], from: int, to: int): void;
/** Sorts a range of a plain array by the comparator. It throws as the last form does. */
export function sort<Element>(array: Element[], from: int, to: int, comparator: Comparator<Element> | null): void;
export function sort(array: unknown, ...rest: unknown[]): void {
  const indices = rest.length >= 2 ? rest.splice(0, 2) : [];
  const slice = sliceArg(array, indices);
  const { type, elements, from, to } = slice;
  const compare = comparatorArg(rest[0], slice) ?? type.compare;
  if (type !== OBJECT) {
    // A typed array's own order is Java's.
    (elements as PrimitiveArray).subarray(from, to).sort();
    return;
  }
  // The engine would move `undefined` to the end without comparing it. An exception leaves the array as it was.
  const sorted = Array.from((elements as unknown[]).slice(from, to), (element) => element ?? null).sort(compare);
  for (let i = from; i < to; i++) elements[i] = sorted[i - from];
}

/**
 * Returns the key's index in a sorted array, or `-(insertion point) - 1`. Of several equal elements, it finds the one
 * that Java finds.
 *
 * @throws NullPointerException for a `null` array.
 */
export function binarySearch(array: PrimitiveArray, key: int | long | double | char): int;
/**
 * Returns the key's index in a sorted plain array, or `-(insertion point) - 1`.
 *
 * @throws ClassCastException if the key cannot be compared with the elements.
 * @throws TypeError for a bare `number`.
 */
export function binarySearch(array: readonly JavaObject[], key: JavaObject): int;
/** Returns the key's index in an array sorted by the comparator, or `-(insertion point) - 1`. */
export function binarySearch<Element>(
  array: readonly Element[],
  key: Element,
  comparator: Comparator<Element> | null,
): int;
/**
 * Returns the key's index, or `-(insertion point) - 1`, searching from `from` up to but not including `to`.
 *
 * @throws IllegalArgumentException if the range ends before it starts.
 * @throws ArrayIndexOutOfBoundsException if the range leaves the array.
 */
export function binarySearch(array: PrimitiveArray, from: int, to: int, key: int | long | double | char): int;
/** Returns the key's index in a range of a plain array. It throws as the last form does. */
export function binarySearch(array: readonly JavaObject[], from: int, to: int, key: JavaObject): int;
/** Returns the key's index in a range sorted by the comparator. It throws as the last form does. */
export function binarySearch<Element>(
  array: readonly Element[],
  from: int,
  to: int,
  key: Element,
  comparator: Comparator<Element> | null,
): int;
export function binarySearch(array: unknown, ...rest: unknown[]): int {
  const slice = sliceArg(array, rest.length >= 3 ? rest.splice(0, 2) : []);
  const key = slice.type.arg(rest[0]);
  const compare = comparatorArg(rest[1], slice) ?? slice.type.compare;
  // The lower middle is probed, which decides among equal elements and in an array that is not sorted.
  let { from, to } = slice;
  while (from < to) {
    const probe = from + ((to - from - 1) >> 1);
    const order = compare(slice.elements[probe], key);
    if (order === 0) return probe;
    if (order < 0) from = probe + 1;
    else to = probe;
  }
  return ~from;
}
