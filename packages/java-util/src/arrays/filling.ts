import {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NegativeArraySizeException,
  type char,
  type double,
  type int,
  type long,
} from '@java-numerics/java-lang';
import { intArg, typedArrayName } from '@java-numerics/java-lang/internal';
import { sliceArg } from './arguments.js';
import { arrayArg, type PrimitiveArray } from './element-types.js';

/** V8 keeps a longer plain array as a hash table, and ends the process when that outgrows its heap. */
const MAX_PADDED_LENGTH = 33_554_432;

/**
 * Sets every element to `value`, which must be of the array's type: an `Int8Array` refuses 200, where its own `fill` wraps.
 *
 * @throws NullPointerException for a `null` array.
 */
export function fill(array: PrimitiveArray, value: int | long | double | char): void;
/** Sets every element of a plain array to `value`. */
export function fill<Element>(array: Element[], value: Element): void;
/**
 * Sets the elements from `from` up to but not including `to`.
 *
 * @throws IllegalArgumentException if the range ends before it starts.
 * @throws ArrayIndexOutOfBoundsException if the range leaves the array.
 */
export function fill(array: PrimitiveArray, from: int, to: int, value: int | long | double | char): void;
/** Sets a range of a plain array. It throws as the last form does. */
export function fill<Element>(array: Element[], from: int, to: int, value: Element): void;
export function fill(array: unknown, ...rest: unknown[]): void {
  const { type, elements, from, to } = sliceArg(array, rest.length > 1 ? rest.splice(0, 2) : []);
  (elements as unknown[]).fill(type.arg(rest[0] ?? null), from, to);
}

function tooLong(length: int): Error {
  return new ArithmeticException(`An array of ${length} elements is beyond the limit of this engine`);
}

function paddedObjects(part: unknown[], length: int, source: unknown[]): unknown[] {
  const copied = part.length;
  if (copied === length) return part;
  if (length > MAX_PADDED_LENGTH) throw tooLong(length);
  part.length = length;
  return part.fill(source.length > 0 && source.every((it) => typeof it === 'boolean') ? false : null, copied);
}

function newTypedArray(name: string, length: int): Int8Array {
  try {
    // The global class, since a subclass such as Node's Buffer may not take a length.
    return new (globalThis as unknown as Record<string, Int8ArrayConstructor>)[name](length);
  } catch {
    throw tooLong(length);
  }
}

function copy(array: unknown, from: int, length: int): unknown {
  if (Array.isArray(array)) return paddedObjects(array.slice(from, from + length), length, array);
  const result = newTypedArray(typedArrayName(array), length);
  result.set((array as Int8Array).subarray(from, from + length));
  return result;
}

/**
 * Returns a new array of the same kind and of this length, cut or padded with zeros.
 *
 * @throws NegativeArraySizeException if the length is negative.
 * @throws ArithmeticException if the engine cannot hold so long an array.
 */
export function copyOf<Typed extends PrimitiveArray>(array: Typed, length: int): Typed;
/** Returns a copy padded with `false`. An empty array does not show that it is a `boolean[]`, and gets `null`. */
export function copyOf(array: readonly boolean[], length: int): boolean[];
/** Returns a copy of a plain array, cut or padded with `null`. */
export function copyOf<Element>(array: readonly Element[], length: int): (Element | null)[];
export function copyOf(array: unknown, length: int): unknown {
  arrayArg(array);
  if (intArg(length) < 0) throw new NegativeArraySizeException(String(length));
  return copy(array, 0, length);
}

/**
 * Returns a new array of the elements from `from` up to but not including `to`, padded as by `copyOf` past the end.
 *
 * @throws IllegalArgumentException if the range ends before it starts.
 * @throws ArrayIndexOutOfBoundsException if `from` is negative, or past the length.
 * @throws ArithmeticException if the engine cannot hold so long an array.
 */
export function copyOfRange<Typed extends PrimitiveArray>(array: Typed, from: int, to: int): Typed;
/** Returns a range padded with `false`. It throws as the first form does. */
export function copyOfRange(array: readonly boolean[], from: int, to: int): boolean[];
/** Returns a range of a plain array, padded with `null`. It throws as the first form does. */
export function copyOfRange<Element>(array: readonly Element[], from: int, to: int): (Element | null)[];
export function copyOfRange(array: unknown, from: int, to: int): unknown {
  const length = (intArg(to) - intArg(from)) | 0;
  // For a null array of primitives, the JVM finds a backward range first, unless that starts at 0.
  if (length < 0 && (array != null || from !== 0)) throw new IllegalArgumentException(`${from} > ${to}`);
  const { elements } = arrayArg(array);
  if (from < 0 || from > elements.length) throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from}`);
  return copy(array, from, length);
}
