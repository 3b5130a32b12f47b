import { codePointArg } from '../internal/arguments/characters.js';
import { intArg } from '../internal/arguments/primitives.js';
import { digitValue } from '../internal/scanning/digit-value.js';
import type { char, int } from '../primitive-types.js';
import { NUMERIC_RUNS } from './tables/numeric-values.js';

/** The least radix, 2. */
export const MIN_RADIX: int = 2;
/** The greatest radix, 36. */
export const MAX_RADIX: int = 36;

function isBelowRadix(value: number, radix: number): boolean {
  return intArg(radix) >= MIN_RADIX && radix <= MAX_RADIX && value >= 0 && value < radix;
}

/**
 * Returns the value of a `char` or a code point as a digit in `radix`, or -1 if it is none or the radix is not 2 to 36.
 *
 * @example Character.digit('\u0ed2', 10) // 2, a Lao digit
 */
export function digit(character: char | int, radix: int): int {
  const value = digitValue(codePointArg(character));
  return isBelowRadix(value, radix) ? value : -1;
}

/** Returns whether a `char` or a code point is a decimal digit in any script of Unicode 16. */
export function isDigit(character: char | int): boolean {
  return digitValue(codePointArg(character)) < 10;
}

/** Returns the lower-case `char` for a digit, or `'\0'` if it is none in `radix` or the radix is not 2 to 36. */
export function forDigit(digit: int, radix: int): char {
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
export function getNumericValue(character: char | int): int {
  const code = codePointArg(character);
  const value = digitValue(code);
  return value < MAX_RADIX ? value : valueInRuns(code);
}
