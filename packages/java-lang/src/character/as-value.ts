// What `Character` has in common with the other boxes.
import { charArg, codePointArg } from '../internal/arguments/characters.js';
import type { char, int } from '../primitive-types.js';
import { textOfCodePoint } from './utf-16.js';

/** Returns the difference of two `char`s' codes. */
export function compare(a: char, b: char): int {
  return charArg(a) - charArg(b);
}

/** Returns a `char`'s code. */
export function hashCode(character: char): int {
  return charArg(character);
}

/**
 * Returns a `char` or a code point as a string.
 *
 * @throws IllegalArgumentException if it is no code point.
 */
export function toString(character: char | int): string {
  return textOfCodePoint(codePointArg(character));
}
