// %a.
import { decompose } from '@java-numerics/java-lang/internal';
import { requireLength } from '../limit.js';
import { ABSENT } from './specifier.js';

const FRACTION_DIGITS = 13;

/**
 * Returns a finite magnitude in hex, without the `0x`, and how many zeros its fraction lacks to reach the precision.
 * Rounding is half to even, and it normalizes a subnormal.
 */
export function hexFloat(magnitude: number, precision: number): [text: string, addedZeros: number] {
  requireLength(precision);
  const places = precision === 0 ? 1 : precision;
  let { significand, exponent } = decompose(magnitude);
  exponent = magnitude === 0 ? 0 : exponent + 52;
  if (magnitude !== 0 && places !== ABSENT && places < FRACTION_DIGITS) {
    for (; significand >> 52n === 0n; exponent--) significand <<= 1n;
    const unit = 1n << BigInt(4 * (FRACTION_DIGITS - places));
    const isOdd = significand & unit ? 1n : 0n;
    significand = (significand + unit / 2n - 1n + isOdd) & -unit;
    if (significand >> 53n) [significand, exponent] = [significand >> 1n, exponent + 1];
  }
  const digits = significand.toString(16).padStart(FRACTION_DIGITS + 1, '0');
  const fraction = digits.slice(1).replace(/0+$/, '') || '0';
  return [`${digits[0]}.${fraction.padEnd(places, '0')}p${exponent}`, Math.max(places - fraction.length, 0)];
}
