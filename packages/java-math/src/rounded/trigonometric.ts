// An angle goes to the kernel as it is. If it is too large for that, or too near a zero for the kernel to be sure, it
// is reduced modulo π/2 first.
import type { double } from '@java-numerics/java-lang';
import { doubleArg, productError, sumError } from '@java-numerics/java-lang/internal';
import { PIECE_1, PIECE_2, REST_2, TWO_OVER_PI } from '../fdlibm/reduction.js';
import { signOf } from '../fdlibm/words.js';
import { reduced, reduceLong } from '../long-reduction.js';
import { estimate, roundedIfSure } from './estimate.js';
import { sineKernel } from './sine-kernel.js';
import { slowSine, slowTan } from './slow.js';

const TWO_TO_MINUS_27 = 7.450580596923828e-9;
const KERNEL_LIMIT = 8192;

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

function sineIfSure(x: number, tail: number, quarterTurns: number): number {
  sineKernel(x, tail, quarterTurns);
  return roundedIfSure(estimate.high, estimate.low, estimate.error);
}

function sineByReducing(size: number, quarterTurns: number): number {
  if (!(size < Infinity)) return NaN;
  const quadrant = reduce(size) + quarterTurns;
  const fast = sineIfSure(reduced.high, reduced.low, quadrant);
  return fast === fast ? fast : slowSine(size, quarterTurns);
}

/** Returns the sine, correctly rounded. */
export function sin(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < TWO_TO_MINUS_27) return x;
  const fast = size < KERNEL_LIMIT ? sineIfSure(x, 0, 0) : NaN;
  return fast === fast ? fast : sineByReducing(size, 1 - signOf(x));
}

/** Returns the cosine, correctly rounded. */
export function cos(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < TWO_TO_MINUS_27) return 1;
  const fast = size < KERNEL_LIMIT ? sineIfSure(x, 0, 1) : NaN;
  return fast === fast ? fast : sineByReducing(size, 1);
}

/** The two relative errors add up. The division's own is near 2^-103. */
function tangentIfSure(x: number, tail: number, quarterTurns: number): number {
  sineKernel(x, tail, quarterTurns + 1);
  const divisor = estimate.high + estimate.low;
  const divisorLow = sumError(estimate.high, estimate.low, divisor);
  const divisorError = estimate.error;
  sineKernel(x, tail, quarterTurns);
  const dividend = estimate.high + estimate.low;
  const dividendLow = sumError(estimate.high, estimate.low, dividend);
  const high = dividend / divisor;
  const product = high * divisor;
  const rest = dividend - product - productError(high, divisor, product) + dividendLow - high * divisorLow;
  return roundedIfSure(high, rest / divisor, (estimate.error + Math.abs(high) * divisorError) / divisor);
}

function tangentByReducing(size: number): number {
  if (!(size < Infinity)) return NaN;
  const quadrant = reduce(size);
  const fast = tangentIfSure(reduced.high, reduced.low, quadrant);
  return fast === fast ? fast : slowTan(size);
}

/** Returns the tangent, correctly rounded. */
export function tan(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < TWO_TO_MINUS_27) return x;
  const fast = size < KERNEL_LIMIT ? tangentIfSure(x, 0, 0) : NaN;
  return fast === fast ? fast : signOf(x) * tangentByReducing(size);
}
