import { NullPointerException, type int } from '@java-numerics/java-lang';
import { objectArg, type JavaObject } from '../objects/java-object.js';
import { comparatorArg, sliceArg, type Comparator, type Slice } from './arguments.js';
import type { NullableArray } from './contents.js';
import { OBJECT, type PrimitiveArray } from './element-types.js';

type SomeArray = PrimitiveArray | readonly JavaObject[];
type Nullable<Element> = readonly Element[] | null | undefined;

interface Pair {
  a: Slice;
  b: Slice;
  comparator: Comparator<unknown> | undefined;
}

/** Reads `(a, b)` or `(a, from, to, b, from, to)`, each with an optional comparator. A whole array may be `null`. */
function pairArg(args: unknown[]): Pair | undefined {
  const width = args.length > 3 ? 3 : 1;
  if (args[2 * width] === null) throw new NullPointerException('The comparator is null');
  if (width === 1 && (args[0] == null || args[1] == null)) return undefined;
  const [a, b] = [0, width].map((at) => sliceArg(args[at], width === 1 ? [] : [args[at + 1], args[at + 2]]));
  if (a.type !== b.type) {
    throw new TypeError(`Java cannot compare ${a.type.name}[] with ${b.type.name}[]: pass two arrays of one kind`);
  }
  return { a, b, comparator: comparatorArg(args[2 * width], a) };
}

/**
 * Returns whether two arrays have equal elements, or are both `null`. NaN equals NaN, and 0.0 differs from -0.0.
 *
 * @throws TypeError for arrays of two types, or a bare `number` in a plain array.
 */
export function equals(a: NullableArray, b: NullableArray): boolean;
/** Returns whether the comparator finds each pair of elements equal, or both arrays are `null`. */
export function equals<Element>(a: Nullable<Element>, b: Nullable<Element>, comparator: Comparator<Element>): boolean;
/**
 * Returns whether two ranges have equal elements.
 *
 * @throws IllegalArgumentException if a range ends before it starts.
 * @throws ArrayIndexOutOfBoundsException if a range leaves its array.
 */
export function equals(a: SomeArray, aFrom: int, aTo: int, b: SomeArray, bFrom: int, bTo: int): boolean;
/** Returns whether the comparator finds each pair of elements in two ranges equal. It throws as the last form does. */
export function equals<Element>(
  a: readonly Element[],
  aFrom: int,
  aTo: int,
  b: readonly Element[],
  bFrom: int,
  bTo: int,
  comparator: Comparator<Element>,
): boolean;
export function equals(...args: unknown[]): boolean {
  const pair = pairArg(args);
  if (!pair) return args[0] == null && args[1] == null;
  if (args[0] === args[1]) return true;
  const { a, b, comparator } = pair;
  if (a.to - a.from !== b.to - b.from) return false;
  for (let i = a.from, j = b.from; i < a.to; i++, j++) {
    const left = a.elements[i];
    const right = b.elements[j];
    if (comparator ? comparator(left, right) !== 0 : !a.type.equals(left, right)) return false;
  }
  return true;
}

function compareElements(left: unknown, right: unknown, { a: { type }, comparator }: Pair): int {
  if (type !== OBJECT) return type.compare(left, right);
  // Java skips an object that is in both arrays. Only a comparator knows what a bare number stands for.
  const [a, b] = comparator ? [left ?? null, right ?? null] : [objectArg(left), objectArg(right)];
  if (a === b) return 0;
  if (comparator) return comparator(a, b);
  return a === null ? -1 : b === null ? 1 : type.compare(a, b);
}

/**
 * Returns the comparison of the first elements that differ, or else the difference of the lengths. `null` comes first,
 * -0.0 before 0.0, and NaN last. As in Java, the result is not always -1, 0 or 1.
 *
 * @throws ClassCastException for objects that cannot be compared with each other.
 * @throws TypeError for arrays of two types, or a bare `number` in a plain array.
 */
export function compare(a: NullableArray, b: NullableArray): int;
/** Returns the comparator's first result other than 0, or else the difference of the lengths. */
export function compare<Element>(a: Nullable<Element>, b: Nullable<Element>, comparator: Comparator<Element>): int;
/**
 * Returns the comparison of two ranges.
 *
 * @throws IllegalArgumentException if a range ends before it starts.
 * @throws ArrayIndexOutOfBoundsException if a range leaves its array.
 */
export function compare(a: SomeArray, aFrom: int, aTo: int, b: SomeArray, bFrom: int, bTo: int): int;
/** Returns the comparison of two ranges by the comparator. It throws as the last form does. */
export function compare<Element>(
  a: readonly Element[],
  aFrom: int,
  aTo: int,
  b: readonly Element[],
  bFrom: int,
  bTo: int,
  comparator: Comparator<Element>,
): int;
export function compare(...args: unknown[]): int {
  const pair = pairArg(args);
  if (!pair) return +(args[0] != null) - +(args[1] != null);
  const { a, b } = pair;
  for (let i = a.from, j = b.from; i < a.to && j < b.to; i++, j++) {
    const order = compareElements(a.elements[i], b.elements[j], pair);
    if (order !== 0) return order;
  }
  return a.to - a.from - (b.to - b.from);
}
