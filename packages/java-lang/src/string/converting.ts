// Between a string and its chars.
import { intArg } from '../internal/arguments/primitives.js';
import { textArg } from '../internal/arguments/references.js';
import { objectText, type Printable } from '../internal/classes/object-text.js';
import type { int } from '../primitive-types.js';
import { charsArg, isChars, requireRange } from './arguments.js';
import { codePointsIn, copyUnits, textOfChars, unitsIn } from './units.js';

/** Returns the string's UTF-16 units, as Java's `char[]`. */
export function toCharArray(text: string): Uint16Array {
  const chars = new Uint16Array(textArg(text).length);
  copyUnits(text, 0, text.length, chars, 0);
  return chars;
}

/**
 * Copies the units from `start` up to but not including `end` into `target`, from `targetIndex` on.
 *
 * @throws StringIndexOutOfBoundsException if either range is out of bounds.
 */
export function getChars(text: string, start: int, end: int, target: Uint16Array, targetIndex: int): void {
  requireRange(intArg(start), intArg(end), textArg(text).length);
  requireRange(intArg(targetIndex), targetIndex + end - start, charsArg(target).length);
  copyUnits(text, start, end, target, targetIndex);
}

/**
 * Returns the string of a `char[]`, as `new String(chars)` also does, or Java's text of any other value.
 *
 * @throws TypeError for a bare `number`, which must be boxed, and for an object with no `toString()` of its own.
 * @example valueOf(Uint16Array.of(104, 105)) // 'hi'
 */
export function valueOf(value: Uint16Array | Printable): string;
/**
 * Returns the string of `count` chars from `offset` on.
 *
 * @throws StringIndexOutOfBoundsException if the range leaves the array.
 */
export function valueOf(chars: Uint16Array, offset: int, count: int): string;
export function valueOf(value: unknown, offset?: unknown, count?: unknown): string {
  // An array method passes an index and the array, so `values.map(valueOf)` means the first form.
  if (offset === undefined || typeof count === 'object') {
    return isChars(value) ? textOfChars(value, 0, value.length) : objectText(value);
  }
  const start = intArg(offset);
  const end = start + intArg(count);
  requireRange(start, end, charsArg(value).length);
  return textOfChars(value as Uint16Array, start, end);
}

/** Returns the string's UTF-16 units, one at a time. */
export function chars(text: string): IterableIterator<int> {
  return unitsIn(textArg(text));
}

/** Returns the string's code points, one at a time. */
export function codePoints(text: string): IterableIterator<int> {
  return codePointsIn(textArg(text));
}
