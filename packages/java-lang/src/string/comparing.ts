import { withoutCase } from '../character/case-mapping.js';
import { isHigh, isLow } from '../character/utf-16.js';
import { intArg } from '../internal/arguments/primitives.js';
import { stringArg, textArg } from '../internal/arguments/references.js';
import { compareTexts, textHash } from '../internal/classes/objects.js';
import type { int } from '../primitive-types.js';
import { codePointFrom, codePointUpTo } from './units.js';

/**
 * Returns Java's hash code of a string.
 *
 * @example hashCode('Aa') // 2112
 */
export function hashCode(text: string): int {
  return textHash(textArg(text));
}

/**
 * Returns the difference of the first UTF-16 units that differ, or else of the lengths.
 *
 * @example compareTo('a', 'B') // 31, where 'a'.localeCompare('B') is -1
 */
export function compareTo(a: string, b: string): int {
  return compareTexts(textArg(a), textArg(b));
}

/** Returns the code point that the unit at an index belongs to. */
function codePointAround(text: string, index: int): int {
  return isLow(text.charCodeAt(index)) ? codePointUpTo(text, index + 1) : codePointFrom(text, index);
}

/**
 * Equal units are passed over one by one, as on the JVM, which shows where half a pair stands alone. Only units that
 * differ are read as code points, if `readsPairs`.
 */
function compareWithoutCase(a: string, b: string, readsPairs = true): int {
  for (let i = 0, j = 0; i < a.length && j < b.length; i++, j++) {
    const left = a.charCodeAt(i);
    const right = b.charCodeAt(j);
    if (left === right) continue;
    const difference = readsPairs
      ? withoutCase(codePointAround(a, i)) - withoutCase(codePointAround(b, j))
      : withoutCase(left) - withoutCase(right);
    if (difference !== 0) return difference;
    if (isHigh(left)) i++;
    if (isHigh(right)) j++;
  }
  return a.length - b.length;
}

const isLatin1 = (text: string): boolean => !/[\u0100-\uffff]/.test(text);

/** Returns the difference of the first characters that differ in more than case, or else of the lengths. */
export function compareToIgnoreCase(a: string, b: string): int {
  // Where one string is all Latin-1, the JVM compares units, and so takes a surrogate pair's first half for the whole.
  return compareWithoutCase(textArg(a), textArg(b), !isLatin1(a) && !isLatin1(b));
}

/**
 * Returns whether two strings differ only in case, character by character. `b` may be `null`.
 *
 * @example equalsIgnoreCase('\u00df', 'SS') // false, though both are 'SS' in upper case
 */
export function equalsIgnoreCase(a: string, b: string | null | undefined): boolean {
  return textArg(a).length === stringArg(b)?.length && compareWithoutCase(a, b as string) === 0;
}

/** Returns whether two strings have the same `length` units from these offsets on. A range outside gives `false`. */
export function regionMatches(a: string, aOffset: int, b: string, bOffset: int, length: int): boolean;
/** Returns the same, and with `ignoreCase` compares as `equalsIgnoreCase` does. */
export function regionMatches(
  a: string,
  ignoreCase: boolean,
  aOffset: int,
  b: string,
  bOffset: int,
  length: int,
): boolean;
export function regionMatches(a: string, ...rest: unknown[]): boolean {
  const ignoresCase = typeof rest[0] === 'boolean' && rest.shift();
  const [aOffset, bOffset, length] = [rest[0], rest[2], rest[3]].map(intArg);
  if (aOffset > textArg(a).length - length || aOffset < 0 || bOffset < 0) return false;
  const b = textArg(rest[1]);
  if (bOffset > b.length - length) return false;
  if (length <= 0) return true;
  const left = a.slice(aOffset, aOffset + length);
  const right = b.slice(bOffset, bOffset + length);
  return ignoresCase ? compareWithoutCase(left, right) === 0 : left === right;
}
