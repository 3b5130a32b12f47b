import { intArg } from './internal/arguments/primitives.js';
import { wrongType, wrongValue } from './internal/arguments/refusals.js';
import { digitValue } from './internal/scanning/digit-value.js';

function codeOf(character: unknown): number {
  if (typeof character === 'number') return intArg(character);
  if (typeof character !== 'string') throw wrongType(character, 'a char', 'pass a string or a code point');
  if (character.length === 1) return character.charCodeAt(0);
  throw wrongValue(character, 'a char', 'pass one UTF-16 unit, or a code point as a number');
}

/**
 * Returns the value of a `char` or a code point as a digit in `radix`, or -1 if it is none or the radix is not 2 to 36.
 *
 * @example Character.digit('\u0ed2', 10) // 2, a Lao digit
 */
function digit(character: string | number, radix: number): number {
  const value = digitValue(codeOf(character));
  return intArg(radix) >= 2 && radix <= 36 && value < radix ? value : -1;
}

/** Returns whether a `char` or a code point is a decimal digit in any script of Unicode 16. */
function isDigit(character: string | number): boolean {
  return digitValue(codeOf(character)) < 10;
}

/** The digit methods of `java.lang.Character`. */
export const Character = { digit, isDigit } as const;
