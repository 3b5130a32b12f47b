import { intArg } from '../internal/arguments/primitives.js';
import { wrongType, wrongValue } from '../internal/arguments/refusals.js';
import { digitValue } from '../internal/scanning/digit-value.js';
import type { int } from '../primitive-types.js';
import { NUMERIC_RUNS } from './numeric-values.js';

const MIN_RADIX: int = 2;
const MAX_RADIX: int = 36;

function isBelowRadix(value: number, radix: number): boolean {
  return intArg(radix) >= MIN_RADIX && radix <= MAX_RADIX && value >= 0 && value < radix;
}

function codeOf(character: unknown): number {
  if (typeof character === 'number') return intArg(character);
  if (typeof character !== 'string') throw wrongType(character, 'a char', 'pass a string, or a code point as a number');
  if (character.length === 1) return character.charCodeAt(0);
  throw wrongValue(character, 'a char', 'pass one UTF-16 unit, or for a code point its codePointAt(0)');
}

/**
 * Returns the value of a `char` or a code point as a digit in `radix`, or -1 if it is none or the radix is not 2 to 36.
 *
 * @example Character.digit('\u0ed2', 10) // 2, a Lao digit
 */
function digit(character: string | int, radix: int): int {
  const value = digitValue(codeOf(character));
  return isBelowRadix(value, radix) ? value : -1;
}

/** Returns whether a `char` or a code point is a decimal digit in any script of Unicode 16. */
function isDigit(character: string | int): boolean {
  return digitValue(codeOf(character)) < 10;
}

/** Returns the lower-case `char` for a digit, or `'\0'` if it is none in `radix` or the radix is not 2 to 36. */
function forDigit(digit: int, radix: int): string {
  return isBelowRadix(intArg(digit), radix) ? digit.toString(radix) : '\0';
}

function valueInRuns(code: number): number {
  for (let row = 0; row < NUMERIC_RUNS.length && NUMERIC_RUNS[row] <= code; row += 4) {
    const offset = code - NUMERIC_RUNS[row];
    if (offset < NUMERIC_RUNS[row + 1]) return NUMERIC_RUNS[row + 2] + offset * NUMERIC_RUNS[row + 3];
  }
  return -1;
}

/**
 * Returns the int that a `char` or a code point stands for in Unicode 16, and 10 to 35 for a Latin letter. It is -2 for
 * a value that is a fraction, negative or beyond an int, and -1 for none.
 *
 * @example Character.getNumericValue('\u216c') // 50, the Roman numeral L
 */
function getNumericValue(character: string | int): int {
  const code = codeOf(character);
  const value = digitValue(code);
  return value < MAX_RADIX ? value : valueInRuns(code);
}

/** The numeric part of `java.lang.Character`. */
export const Character: {
  /** The least radix, 2. */
  readonly MIN_RADIX: int;
  /** The greatest radix, 36. */
  readonly MAX_RADIX: int;
  readonly digit: typeof digit;
  readonly forDigit: typeof forDigit;
  readonly getNumericValue: typeof getNumericValue;
  readonly isDigit: typeof isDigit;
} = { MIN_RADIX, MAX_RADIX, digit, forDigit, getNumericValue, isDigit };
