// Between code points and the one or two `char`s that spell them.
import { charArg } from '../internal/arguments/characters.js';
import { intArg } from '../internal/arguments/primitives.js';
import type { char, int } from '../primitive-types.js';
import { MIN_SUPPLEMENTARY_CODE_POINT } from './constants.js';
import { highHalf, isCodePoint, isHigh, isLow, joinHalves, lowHalf, textOfCodePoint } from './utf-16.js';

/** Returns whether a `char` can be the first half of a surrogate pair. */
export function isHighSurrogate(character: char): boolean {
  return isHigh(charArg(character));
}

/** Returns whether a `char` can be the second half of a surrogate pair. */
export function isLowSurrogate(character: char): boolean {
  return isLow(charArg(character));
}

/** Returns whether a `char` can be either half of a surrogate pair. */
export function isSurrogate(character: char): boolean {
  return isHighSurrogate(character) || isLowSurrogate(character);
}

/** Returns whether two `char`s together spell one code point. */
export function isSurrogatePair(high: char, low: char): boolean {
  const second = charArg(low);
  return isHighSurrogate(high) && isLow(second);
}

/** Returns the code point of a surrogate pair. As in Java, it does not check that the two are one. */
export function toCodePoint(high: char, low: char): int {
  return joinHalves(charArg(high), charArg(low));
}

/** Returns the first half of a supplementary code point. As in Java, it does not check that it is one. */
export function highSurrogate(codePoint: int): char {
  return String.fromCharCode(highHalf(intArg(codePoint)));
}

/** Returns the second half of a supplementary code point. As in Java, it does not check that it is one. */
export function lowSurrogate(codePoint: int): char {
  return String.fromCharCode(lowHalf(intArg(codePoint)));
}

/** Returns whether an int is from 0 to 0x10ffff. */
export function isValidCodePoint(codePoint: int): boolean {
  return isCodePoint(intArg(codePoint));
}

/** Returns whether an int is a code point that takes one `char`. */
export function isBmpCodePoint(codePoint: int): boolean {
  return isValidCodePoint(codePoint) && codePoint < MIN_SUPPLEMENTARY_CODE_POINT;
}

/** Returns whether an int is a code point that takes two `char`s. */
export function isSupplementaryCodePoint(codePoint: int): boolean {
  return isValidCodePoint(codePoint) && codePoint >= MIN_SUPPLEMENTARY_CODE_POINT;
}

/** Returns 2 from 0x10000 on, and 1 below it. */
export function charCount(codePoint: int): int {
  return intArg(codePoint) >= MIN_SUPPLEMENTARY_CODE_POINT ? 2 : 1;
}

/**
 * Returns the one or two `char`s of a code point.
 *
 * @throws IllegalArgumentException if it is no code point.
 */
export function toChars(codePoint: int): Uint16Array {
  return Uint16Array.from(textOfCodePoint(intArg(codePoint)).split(''), charArg);
}
