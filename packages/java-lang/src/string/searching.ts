import { isCodePoint } from '../character/utf-16.js';
import { intArg } from '../internal/arguments/primitives.js';
import { textArg } from '../internal/arguments/references.js';
import type { int } from '../primitive-types.js';
import { substringOf } from './units.js';

/** Returns the text to search for, or `undefined` for an int that is no code point, and so is never found. */
function soughtArg(sought: unknown): string | undefined {
  if (typeof sought !== 'number') return textArg(sought);
  return isCodePoint(intArg(sought)) ? String.fromCodePoint(sought) : undefined;
}

/**
 * Returns the first index of a string or a code point from `start` on, or -1. With `end`, the match must end by it.
 *
 * @throws StringIndexOutOfBoundsException if `end` is given, and the range leaves the string or ends before it starts.
 * @example indexOf('a1', 49) // 1, where 'a1'.indexOf(49) looks for '49'
 */
export function indexOf(text: string, sought: string | int, start: int = 0, end?: int): int {
  const part = soughtArg(sought);
  const within = end === undefined ? textArg(text) : substringOf(textArg(text), start, end);
  const from = intArg(start);
  if (part === undefined) return -1;
  if (end === undefined) return within.indexOf(part, from);
  const found = within.indexOf(part);
  return found < 0 ? -1 : from + found;
}

/**
 * Returns the last index of a string or a code point that is at most `start`, or -1.
 *
 * @example lastIndexOf('ab', 'a', -1) // -1, where 'ab'.lastIndexOf('a', -1) is 0
 */
export function lastIndexOf(text: string, sought: string | int, start?: int): int {
  const { length } = textArg(text);
  const part = soughtArg(sought);
  const from = start === undefined ? length : intArg(start);
  return part === undefined || from < 0 ? -1 : text.lastIndexOf(part, from);
}

/** Returns whether `prefix` stands at `offset`. An offset outside the string gives `false`, where JavaScript clamps it. */
export function startsWith(text: string, prefix: string, offset: int = 0): boolean {
  const { length } = textArg(text);
  return intArg(offset) >= 0 && text.startsWith(textArg(prefix), offset) && offset <= length;
}
