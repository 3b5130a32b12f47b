import { ArrayIndexOutOfBoundsException, IllegalArgumentException, type int } from '@java-numerics/java-lang';
import { intArg, wrongType } from '@java-numerics/java-lang/internal';
import { intResult } from '../objects/java-object.js';
import { arrayArg, OBJECT, type JavaArray } from './element-types.js';

/** Java's `Comparator`, as a function. It returns an `int`: negative if `a` comes first, and 0 for a tie. */
export type Comparator<Element> = (a: Element, b: Element) => int;

/** The part of an array from `from` up to but not including `to`. */
export interface Slice extends JavaArray {
  from: int;
  to: int;
}

/** Returns the part of the array that a pair of indices names, or all of it for none. */
export function sliceArg(array: unknown, indices: readonly unknown[]): Slice {
  const { type, elements } = arrayArg(array);
  if (indices.length === 0) return { type, elements, from: 0, to: elements.length };
  const from = intArg(indices[0]);
  const to = intArg(indices[1]);
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > elements.length) {
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
  }
  return { type, elements, from, to };
}

/** Returns the comparator with its results checked, or `undefined` for none. Java has none for primitives. */
export function comparatorArg(comparator: unknown, { type }: JavaArray): Comparator<unknown> | undefined {
  if (comparator == null) return undefined;
  if (typeof comparator !== 'function') throw wrongType(comparator, 'a Comparator', 'pass a function');
  if (type !== OBJECT) throw new TypeError(`Java takes no comparator for ${type.name}[]: pass a plain array`);
  return (a, b) => intResult(comparator(a ?? null, b ?? null), 'the comparator');
}
