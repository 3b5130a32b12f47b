import { ArithmeticException } from '@java-numerics/java-lang';
import { POWERS_OF_TEN } from '@java-numerics/java-lang/internal';
import { abs, log10Floor, tenTo } from '../integer/size.js';
import { areMany } from '../limit.js';
import type { RoundingMode } from '../rounding-mode.js';
import {
  checkedRoundedScale,
  checkedScale,
  type Context,
  type Decimal,
  decimal,
  padded,
  precisionOf,
  SAFE_POWER,
  signOf,
} from './decimal.js';

/** Whether an inexact result moves away from zero. `pastHalf` has the sign of the dropped part minus one half. */
function roundsAway(mode: RoundingMode, negative: boolean, pastHalf: number, isOdd: boolean): boolean {
  switch (mode) {
    case 'HALF_UP':
      return pastHalf >= 0;
    case 'HALF_EVEN':
      return pastHalf > 0 || (pastHalf === 0 && isOdd);
    case 'HALF_DOWN':
      return pastHalf > 0;
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return !negative;
    case 'FLOOR':
      return negative;
    case 'UNNECESSARY':
      throw new ArithmeticException('Rounding necessary');
  }
}

export function roundedQuotient(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend - quotient * divisor;
  if (remainder === 0n) return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const pastHalf = Number(2n * abs(remainder) - abs(divisor));
  if (!roundsAway(mode, negative, pastHalf, (quotient & 1n) === 1n)) return quotient;
  return negative ? quotient - 1n : quotient + 1n;
}

/**
 * The same for safe integers. A quotient that is no integer is at least 1/divisor from one, which is more than the
 * division's error of dividend/divisor × 2^-53, so the floor is exact. So is the remainder, as no term passes 2^53.
 */
export function roundedSafeQuotient(dividend: number, divisor: number, mode: RoundingMode): number {
  const negative = dividend < 0 !== divisor < 0;
  const size = Math.abs(divisor);
  let quotient = Math.floor(Math.abs(dividend) / size);
  const remainder = Math.abs(dividend) - quotient * size;
  if (remainder !== 0 && roundsAway(mode, negative, 2 * remainder - size, (quotient & 1) === 1)) quotient++;
  return negative ? 0 - quotient : quotient;
}

/** Java builds each power of ten that it scales by, needed or not, and from 10^646456993 on that overflows. */
export function requireJavaPower(zeros: number): void {
  if (zeros >= 646_456_993) throw new ArithmeticException('BigInteger would overflow supported range');
}

/** Rounds a nonzero value that is below a tenth of the unit, without the power of ten that would show it. */
export function roundedSpeck(sign: number, mode: RoundingMode): number {
  return roundsAway(mode, sign < 0, -1, false) ? sign : 0;
}

export function atScale(value: Decimal, scale: number, mode: RoundingMode): Decimal {
  const { unscaled } = value;
  const dropped = value.scale - scale;
  if (dropped <= 0 || unscaled === 0) return padded(value, scale);
  if (typeof unscaled === 'number' && dropped <= SAFE_POWER) {
    return { unscaled: roundedSafeQuotient(unscaled, POWERS_OF_TEN[dropped], mode), scale };
  }
  if (areMany(dropped) && dropped > log10Floor(BigInt(unscaled)) + 2) {
    requireJavaPower(checkedScale(dropped));
    return { unscaled: roundedSpeck(signOf(value), mode), scale };
  }
  return decimal(roundedQuotient(BigInt(unscaled), tenTo(dropped), mode), scale);
}

export function rounded(value: Decimal, context: Context): Decimal {
  const excess = context.precision === 0 ? 0 : precisionOf(value) - context.precision;
  if (excess <= 0) return value;
  // A carry, as from 999 to 1000, leaves one more digit to drop.
  return rounded(atScale(value, checkedRoundedScale(value.scale - excess), context.roundingMode), context);
}
