// The shortest digits of a double, by the method of float-digits.ts in twice the precision. The engine finds them too,
// but more slowly, and its text must then be cut and joined again for Java's exponent.
import { highWord, lowWord, powerOfTwo } from '../floating-point/bits.js';
import { productError } from '../floating-point/double-double.js';
import { powersOfFive, rowOfPower } from '../floating-point/powers-of-five.js';
import { isTooCloseToCall } from './float-digits.js';

/** (upper × 10^9 + lower) × 10^exponent. The upper part has 7 or 8 digits, and the lower may end in zeros. */
export interface LongDecimal {
  upper: number;
  lower: number;
  exponent: number;
}

/** Engines fold a module's own constants, but not imported ones. */
const powers = powersOfFive;

/**
 * Returns the decimal that Java prints for a positive finite double, or declines.
 *
 * Scaled so that doubles are 1 to 10 apart, the value is below 2^57 and known to 2^-45. Whole billions come off it
 * exactly. The rest is below 2^30, where two roundings cost 2^-23, so `isTooCloseToCall` covers the whole error.
 */
export function fastDoubleDigits(value: number): LongDecimal | undefined {
  const word = highWord(value);
  // The table ends at 10^308, and a power of two has a lopsided interval.
  if (value < 1e-292 || ((word & 0xfffff) === 0 && lowWord(value) === 0)) return undefined;
  const twos = (word >> 20) - 1075;
  const exponent = (twos * 315653) >> 20; // the floor of twos × log10(2)
  const row = rowOfPower(0 - exponent);
  const shifted = value * powers[row + 2];
  const product = shifted * powers[row];
  const rest = productError(shifted, powers[row], product) + shifted * powers[row + 1];
  const halfGap = powerOfTwo(twos - exponent - 1) * powers[row];

  // Taken a little low, so that no end falls below 0.
  const upper = (product * 1e-9 - 1e-6) | 0;
  const middle = product - upper * 1e9 + rest;
  const low = middle - halfGap;
  const high = middle + halfGap;
  if (isTooCloseToCall(low, middle, high)) return undefined;
  const tens = (high | 0) - ((high | 0) % 10);
  const lower = tens > low ? tens : (middle + 0.5) | 0;
  const carry = +(lower >= 1e9);
  return { upper: upper + carry, lower: lower - carry * 1e9, exponent };
}
