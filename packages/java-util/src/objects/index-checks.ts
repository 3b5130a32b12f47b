import { IndexOutOfBoundsException, type int, type long } from '@java-numerics/java-lang';
import { intArg, longArg } from '@java-numerics/java-lang/internal';

type Whole = int | long;

/** Returns all as ints, or all as longs if one is, as javac would widen them. */
function ofOneType(...values: Whole[]): Whole[] {
  return values.map<Whole>(values.some((value) => typeof value === 'bigint') ? longArg : intArg);
}

function refuse(subject: string, length: Whole): never {
  throw new IndexOutOfBoundsException(`${subject} out of bounds for length ${length}`);
}

/**
 * Returns the index if it is from 0 up to but not including `length`.
 *
 * @throws IndexOutOfBoundsException if it is not.
 */
export function checkIndex(index: int, length: int): int;
/** Returns the same for longs. */
export function checkIndex(index: long | int, length: long | int): long;
export function checkIndex(index: Whole, length: Whole): Whole {
  // Ported code calls this in its loops, so two ints make no array.
  const areInts = typeof index === 'number' && typeof length === 'number';
  const at = areInts ? intArg(index) : longArg(index);
  if (at >= (areInts ? intArg(length) : longArg(length)) || at < 0) refuse(`Index ${at}`, length);
  return at;
}

/**
 * Returns `from` if the range up to but not including `to` lies within `length`.
 *
 * @throws IndexOutOfBoundsException if it does not.
 */
export function checkFromToIndex(from: int, to: int, length: int): int;
/** Returns the same for longs. */
export function checkFromToIndex(from: long | int, to: long | int, length: long | int): long;
export function checkFromToIndex(from: Whole, to: Whole, length: Whole): Whole {
  const [start, end, limit] = ofOneType(from, to, length);
  if (start < 0 || start > end || end > limit) refuse(`Range [${start}, ${end})`, limit);
  return start;
}

/**
 * Returns `from` if `size` elements from there on lie within `length`.
 *
 * @throws IndexOutOfBoundsException if they do not.
 */
export function checkFromIndexSize(from: int, size: int, length: int): int;
/** Returns the same for longs. */
export function checkFromIndexSize(from: long | int, size: long | int, length: long | int): long;
export function checkFromIndexSize(from: Whole, size: Whole, length: Whole): Whole {
  const [start, count, limit] = ofOneType(from, size, length);
  // Both have one type, so their sum is exact.
  const end = (start as int) + (count as int);
  if (start < 0 || count < 0 || end > limit) refuse(`Range [${start}, ${start} + ${count})`, limit);
  return start;
}
