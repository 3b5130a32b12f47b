// x = 2^k m with 1 ≤ m < 2. A table gives c, near 1/m, and -log c. Then log x = k ln 2 - log c + log(1 + r), where
// r = m c - 1 is below 2^-8.4 and goes into a Taylor series.
import type { double } from '@java-numerics/java-lang';
import {
  doubleArg,
  highWord,
  leadingHalf,
  powerOfTwo,
  productError,
  sumError,
} from '@java-numerics/java-lang/internal';
import { logOfSpecial } from '../special-cases.js';
import { INVERSE_LN10_HIGH, INVERSE_LN10_LOW, LN2_HIGH, LN2_LOW, RECIPROCALS_AND_LOGS } from '../tables/log.js';
import { estimate, roundedIfSure } from './estimate.js';
import { slowLog, slowLog10 } from './slow.js';

const MIN_NORMAL = 2.2250738585072014e-308;
const TWO_TO_54 = 18014398509481984;
const TWO_TO_MINUS_51 = 4.440892098500626e-16;
const TWO_TO_MINUS_81 = 4.1359030627651384e-25;

/**
 * Estimates the logarithm of a positive finite x as high + low, with the absolute error bound `error`.
 *
 * c is a multiple of 2^-9, so r is a multiple of 2^-61 and exact. The high parts of k ln 2 and log c are multiples of
 * 2^-42, so `base` is exact, and so is the leading part of r²/2. The terms from r³/3 on take at most 9 roundings, which
 * makes 3u |r|³ < 2^-51 |r|³. The other low parts are off by under 2^-83 of the result, which is at least 2^-10
 * unless k ln 2 - log c is exactly 0.
 */
export function logKernel(x: number): void {
  const normal = x < MIN_NORMAL ? x * TWO_TO_54 : x;
  const word = highWord(normal);
  const k = (word >> 20) - (x < MIN_NORMAL ? 1077 : 1023);
  const m = normal * powerOfTwo(1023 - (word >> 20));
  const row = 3 * (((word & 0xfffff) + 0x800) >> 12);
  const c = RECIPROCALS_AND_LOGS[row];
  const mHigh = leadingHalf(m);
  const r = mHigh * c - 1 + (m - mHigh) * c;

  const base = k * LN2_HIGH + RECIPROCALS_AND_LOGS[row + 1];
  const linear = base + r;
  const rHigh = leadingHalf(r);
  const halfSquare = 0.5 * rHigh * rHigh;
  const high = linear - halfSquare;
  const z = r * r;
  const cube = z * r;
  const series = 1 / 3 + (r * (-1 / 4 + r * (1 / 5)) + cube * (-1 / 6 + r * (1 / 7) + z * (-1 / 8 + r * (1 / 9))));
  const small = k * LN2_LOW + RECIPROCALS_AND_LOGS[row + 2] - 0.5 * (r - rHigh) * (r + rHigh);
  const low = sumError(base, r, linear) + (linear - high - halfSquare) + small + cube * series;

  const sum = high + low;
  estimate.high = sum;
  estimate.low = high - sum + low;
  estimate.error = Math.abs(cube) * TWO_TO_MINUS_51 + Math.abs(sum) * TWO_TO_MINUS_81;
}

/** Returns the natural logarithm, correctly rounded. */
export function log(x: double): double {
  if (!(doubleArg(x) > 0 && x < Infinity)) return logOfSpecial(x);
  logKernel(x);
  const fast = roundedIfSure(estimate.high, estimate.low, estimate.error);
  return fast === fast ? fast : slowLog(x);
}

/** Returns the base 10 logarithm, correctly rounded. */
export function log10(x: double): double {
  if (!(doubleArg(x) > 0 && x < Infinity)) return logOfSpecial(x);
  logKernel(x);
  // The factor is below ½, which leaves half of the kernel's bound for the roundings here, of about 2^-103.
  const natural = estimate.high;
  const high = natural * INVERSE_LN10_HIGH;
  const low =
    productError(natural, INVERSE_LN10_HIGH, high) + (natural * INVERSE_LN10_LOW + estimate.low * INVERSE_LN10_HIGH);
  const fast = roundedIfSure(high, low, estimate.error);
  return fast === fast ? fast : slowLog10(x);
}
