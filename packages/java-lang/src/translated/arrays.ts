import { ArrayIndexOutOfBoundsException } from '../exceptions/index-out-of-bounds.js';
import { NegativeArraySizeException } from '../exceptions/negative-array-size.js';
import { index } from '../arrays/array-index.js';
import { isArrayArg } from '../internal/arguments/references.js';
import type { int } from '../primitive-types.js';

/**
 * Returns the length for a new array, as in `new Int32Array(arraySize(n))`.
 *
 * @throws NegativeArraySizeException if it is negative.
 */
export function arraySize(length: int): int {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return length;
}

/**
 * Returns a plain array in which every element is `initial`.
 *
 * @throws NegativeArraySizeException for a negative length.
 */
export function newArray<Element>(length: int, initial: Element): Element[] {
  return new Array<Element>(arraySize(length)).fill(initial);
}

/**
 * Returns arrays within arrays, as Java's `new int[2][3]` does. `makeRow` makes each of the innermost.
 *
 * @throws NegativeArraySizeException if any length is negative, even after a length of 0.
 * @example newArrays([2, 3], (length) => new Int32Array(length))[1].length // 3
 */
export function newArrays<Row>(lengths: [int, int], makeRow: (length: int) => Row): Row[];
/** The same, with three dimensions. */
export function newArrays<Row>(lengths: [int, int, int], makeRow: (length: int) => Row): Row[][];
/** The same, with any number of dimensions. */
export function newArrays<Whole>(lengths: int[], makeRow: (length: int) => unknown): Whole;
export function newArrays(lengths: int[], makeRow: (length: int) => unknown): unknown {
  const [length, ...inner] = lengths.map(arraySize);
  return inner.length === 0 ? makeRow(length) : Array.from({ length }, () => newArrays(inner, makeRow));
}

/**
 * Throws for a typed array's element that is not there, as in `row()[i] ?? outOfBounds()`.
 *
 * @throws ArrayIndexOutOfBoundsException always.
 */
export function outOfBounds(): never {
  throw new ArrayIndexOutOfBoundsException('Index out of bounds');
}

/**
 * Returns `array[i]`. In a hot loop over a typed array, `array[index(i, array)]` is several times faster.
 *
 * @throws ArrayIndexOutOfBoundsException if the array has no such index.
 */
export function elementAt<Element>(array: ArrayLike<Element>, i: int): Element {
  return array[index(i, array)];
}

/**
 * Stores the value and returns it. As in Java, the index is checked only once the value has been worked out.
 *
 * @throws ArrayIndexOutOfBoundsException if the array has no such index.
 */
export function setElement<Element>(array: { length: int; [i: int]: Element }, i: int, value: Element): Element {
  array[index(i, array)] = value;
  return value;
}

/**
 * Returns the array for a varargs parameter: the one argument if that is an array, and otherwise all of them, in the
 * kind of array that is given.
 *
 * @example varargs([1, 2], Int32Array).length // 2
 */
export function varargs<Kind>(
  args: unknown[],
  kind: { readonly prototype: Kind; from(values: never[]): unknown },
): Kind;
/** The same, for a plain array. */
export function varargs<Element>(args: Element[] | [Element[]]): Element[];
export function varargs(args: unknown[], kind?: { from(values: never[]): unknown }): unknown {
  if (args.length === 1 && (args[0] === null || isArrayArg(args[0]))) return args[0];
  return kind ? kind.from(args as never[]) : args;
}
