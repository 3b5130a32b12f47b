// Reduce modulo π/2 to a + h, where a is a multiple of 1/128 and |h| ≤ 2^-8. A table gives the sine and cosine of a,
// Taylor series give those of h, and the addition formula joins them.
import type { double } from '@java-numerics/java-lang';
import { doubleArg, leadingHalf, productError, sumError } from '@java-numerics/java-lang/internal';
import { PIECE_1, PIECE_2, REST_2, TWO_OVER_PI } from '../fdlibm/reduction.js';
import { signOf } from '../fdlibm/words.js';
import { reduced, reduceLong } from '../long-reduction.js';
import { SINES_AND_COSINES } from '../tables/trigonometric.js';
import { estimate, roundedIfSure } from './estimate.js';
import { slowSine, slowTan } from './slow.js';

const TWO_TO_MINUS_27 = 7.450580596923828e-9;
const FIVE_U = 5.551115123125783e-16;
const TWO_TO_MINUS_75 = 2.6469779601696886e-23;

/**
 * Sets `reduced` with a relative error below 2^-80, and returns the quadrant. Below 2^20 the products with the two
 * 33-bit pieces are exact, and the rest is off by under 2^-100. That is enough unless the remainder is tiny.
 */
export function reduce(x: number): number {
  const n = Math.floor(x * TWO_OVER_PI + 0.5);
  const first = x - n * PIECE_1;
  const second = first - n * PIECE_2;
  if (n !== 0 && (x >= 0x100000 || Math.abs(second) < 1e-6)) return reduceLong(x, 6);
  const low = sumError(first, -n * PIECE_2, second) - n * REST_2;
  const high = second + low;
  reduced.high = high;
  reduced.low = second - high + low;
  return n & 3;
}

/**
 * Estimates the sine of the reduced angle plus this many quarter turns as high + low, with the absolute error bound
 * `error`.
 *
 * With f the table's value and g its slope, that is f + g h + f (cos h - 1) + g (sin h - h). The leading product is of
 * two 26-bit parts, and exact. The third term takes at most 9 roundings, which makes 4.5u f h², and the fourth 11, which
 * makes under 2u |g h| h². The low parts are below 2^-25 (f + |g h|), and cost under 2^-75 of that sum with the
 * reduction. A bound that follows h sends a tenth as many arguments to the slow path as its worst case would.
 */
export function sineKernel(quadrant: number): void {
  const side = signOf(reduced.high);
  const size = side * reduced.high;
  const index = (size * 128 + 0.5) | 0;
  const head = size - index / 128;
  const hHigh = leadingHalf(head);
  const hLow = head - hHigh + side * reduced.low;
  const h = hHigh + hLow;

  const isCosine = quadrant & 1;
  const value = 4 * index + 2 * isCosine;
  const slopeSign = 1 - 2 * isCosine;
  const fHigh = SINES_AND_COSINES[value];
  const fLow = SINES_AND_COSINES[value + 1];
  const gHigh = slopeSign * SINES_AND_COSINES[value ^ 2];
  const gLow = slopeSign * SINES_AND_COSINES[(value ^ 2) + 1];

  const z = h * h;
  const cosineRest = z * (-1 / 2 + z * (1 / 24 - z * (1 / 720)));
  const sineRest = h * z * (-1 / 6 + z * (1 / 120 - z * (1 / 5040)));
  const linear = gHigh * hHigh;
  const high = fHigh + linear;
  const small = fHigh - high + linear + (fLow + gHigh * hLow + gLow * h);
  const low = small + (gHigh + gLow) * sineRest + (fHigh + fLow) * cosineRest;

  const sign = (1 - (quadrant & 2)) * (isCosine + (1 - isCosine) * side);
  const sum = high + low;
  estimate.high = sign * sum;
  estimate.low = sign * (high - sum + low);
  estimate.error = (fHigh + Math.abs(linear)) * (z * FIVE_U + TWO_TO_MINUS_75);
}

function sine(size: number, quarterTurns: number): number {
  sineKernel(reduce(size) + quarterTurns);
  const fast = roundedIfSure(estimate.high, estimate.low, estimate.error);
  return fast === fast ? fast : slowSine(size, quarterTurns);
}

/** Returns the sine, correctly rounded. */
export function sin(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < TWO_TO_MINUS_27) return x;
  return size < Infinity ? sine(size, 1 - signOf(x)) : NaN;
}

/** Returns the cosine, correctly rounded. */
export function cos(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < TWO_TO_MINUS_27) return 1;
  return size < Infinity ? sine(size, 1) : NaN;
}

/** Returns the tangent, correctly rounded. */
export function tan(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < TWO_TO_MINUS_27) return x;
  if (!(size < Infinity)) return NaN;
  const quadrant = reduce(size);
  sineKernel(quadrant + 1);
  const divisor = estimate.high;
  const divisorLow = estimate.low;
  const divisorError = estimate.error;
  sineKernel(quadrant);
  // The two relative errors add up. The division's own is near 2^-103.
  const high = estimate.high / divisor;
  const product = high * divisor;
  const rest = estimate.high - product - productError(high, divisor, product) + estimate.low - high * divisorLow;
  const fast = roundedIfSure(high, rest / divisor, (estimate.error + Math.abs(high) * divisorError) / divisor);
  const result = fast === fast ? fast : slowTan(size);
  return signOf(x) * result;
}
