// How DecimalFormat rounds. It starts from a double's printed digits, and looks at its exact value only in a tie.
import type { RoundingMode } from '@java-numerics/java-bignum';
import { ArithmeticException } from '@java-numerics/java-lang';
import { decompose } from '@java-numerics/java-lang/internal';
import { cut, type Digits, ZERO } from '../digits/digits.js';

/** Returns the sign of a positive double minus the decimal that it prints as. */
function excessOver({ digits, point }: Digits, magnitude: number): number {
  // Java does not know that the digits of these whole numbers are exact, and rounds them up.
  if (Number.isInteger(magnitude) && magnitude < 0x8000000000000000) return 1;
  const { significand, exponent } = decompose(magnitude);
  const tens = point - digits.length;
  const scaled = (value: bigint, twos: number, power: number): bigint =>
    (value << BigInt(Math.max(twos, 0))) * 10n ** BigInt(Math.max(power, 0));
  return Number(scaled(significand, exponent, -tens) - scaled(BigInt(digits), -exponent, tens));
}

/** Whether an inexact result moves away from zero. `pastHalf` has the sign of the dropped part minus one half. */
export function roundsAway(mode: RoundingMode, negative: boolean, pastHalf: number, isOdd: boolean): boolean {
  if (mode === 'UNNECESSARY') {
    throw new ArithmeticException('Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY');
  }
  if (mode === 'HALF_EVEN') return pastHalf > 0 || (pastHalf === 0 && isOdd);
  if (mode === 'HALF_UP') return pastHalf >= 0;
  if (mode === 'HALF_DOWN') return pastHalf > 0;
  return mode === 'UP' || mode === (negative ? 'FLOOR' : 'CEILING');
}

/** Keeps `count` digits. `double` is the magnitude that the digits were printed from, unless they are exact. */
export function rounded(value: Digits, count: number, mode: RoundingMode, negative: boolean, double?: number): Digits {
  const { digits } = value;
  if (count >= digits.length || digits === '') return value;
  // Less than a tenth of the last place is zero in every mode.
  if (count < 0) return ZERO;
  const isTie = digits[count] === '5' && count === digits.length - 1;
  const pastHalf = isTie ? (double === undefined ? 0 : excessOver(value, double)) : Number(digits[count]) - 4.5;
  return cut(value, count, roundsAway(mode, negative, pastHalf, Number(digits[count - 1]) % 2 === 1));
}
