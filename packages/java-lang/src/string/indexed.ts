// The members that take an index. JavaScript's own clamp it, or answer with '', NaN or undefined.
import { intArg } from '../internal/arguments/primitives.js';
import { textArg } from '../internal/arguments/references.js';
import type { char, int } from '../primitive-types.js';
import { indexArg } from './arguments.js';
import { codePointFrom, codePointUpTo, countCodePoints, skipCodePoints, substringOf } from './units.js';

/**
 * Returns the `char` at an index.
 *
 * @throws StringIndexOutOfBoundsException if the string has no such index.
 */
export function charAt(text: string, index: int): char {
  return textArg(text)[indexArg(index, text.length)];
}

/**
 * Returns the part from `start` up to but not including `end`, or to the string's end.
 *
 * @throws StringIndexOutOfBoundsException if the range leaves the string, or ends before it starts.
 * @example substring('abc', 2, 1) // throws, where 'abc'.substring(2, 1) is 'b'
 */
export function substring(text: string, start: int, end?: int): string {
  return substringOf(textArg(text), start, end);
}

/** Returns the same as `substring`, and throws as it does. */
export function subSequence(text: string, start: int, end: int): string {
  return substringOf(textArg(text), start, intArg(end));
}

/**
 * Returns the code point that starts at an index. Half a surrogate pair stands for itself.
 *
 * @throws StringIndexOutOfBoundsException if the string has no such index.
 */
export function codePointAt(text: string, index: int): int {
  return codePointFrom(textArg(text), indexArg(index, text.length));
}

/**
 * Returns the code point that ends before an index.
 *
 * @throws StringIndexOutOfBoundsException unless the index is from 1 to the length.
 */
export function codePointBefore(text: string, index: int): int {
  return codePointUpTo(textArg(text), index);
}

/**
 * Returns the number of code points from `start` up to but not including `end`.
 *
 * @throws IndexOutOfBoundsException if the range leaves the string, or ends before it starts.
 */
export function codePointCount(text: string, start: int, end: int): int {
  return countCodePoints(textArg(text), start, end);
}

/**
 * Returns the index that is `count` code points after `index`, or before it for a negative count.
 *
 * @throws IndexOutOfBoundsException if either index is outside the string. Its end is inside.
 */
export function offsetByCodePoints(text: string, index: int, count: int): int {
  return skipCodePoints(textArg(text), index, count);
}
