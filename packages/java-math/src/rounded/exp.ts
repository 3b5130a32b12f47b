// x = (256 m + j) ln 2 / 256 + r with |r| < 2^-9.5, so e^x = 2^m × 2^(j/256) × e^r: a table and a Taylor series.
import type { double } from '@java-numerics/java-lang';
import { doubleArg } from '@java-numerics/java-lang/internal';
import { timesPowerOfTwo } from '../scaling.js';
import { EXP_STEP_HIGH, EXP_STEP_LOW, POWERS_OF_ROOT_TWO } from '../tables/exp.js';
import { estimate, roundedIfSure } from './estimate.js';
import { slowExp } from './slow.js';

const STEPS_IN_ONE = 369.3299304675746; // 256 / ln 2
const TO_INTEGER = 6755399441055744; // 1.5 × 2^52: adding it rounds to an integer
const TO_GRID = 393216; // 1.5 × 2^18: adding it rounds to a multiple of 2^-34

/** The kernel's relative error bound, 2^-69. */
export const EXP_ERROR = 1.6940658945086007e-21;
export const OVERFLOWS = 710;
export const UNDERFLOWS = -746;
/** Below this the result may be subnormal, where scaling it would round a second time. */
export const SUBNORMAL = -708.39;

/**
 * Estimates e^(x + tail) as (high + low) × 2^twos, for |x| < 746 and |tail| < 2^-40.
 *
 * The step's high part has 34 bits and the count 19, so `head` is exact, and r = rHigh + rLow is off by under 2^-76.
 * rHigh and the table's high part have 26 bits each, so their product is exact. The terms from r²/2 on are below 2^-20
 * and take 9 roundings on their way into `low`, which makes 9u × 2^-20 < 2^-69.8. Those left out are below 2^-78.
 */
export function expKernel(x: number, tail: number): void {
  const steps = x * STEPS_IN_ONE + TO_INTEGER - TO_INTEGER;
  const head = x - steps * EXP_STEP_HIGH;
  const rHigh = head + TO_GRID - TO_GRID;
  const rLow = head - rHigh + (tail - steps * EXP_STEP_LOW);
  const r = rHigh + rLow;
  const curve = r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720)))));

  const row = 2 * (steps & 255);
  const powerHigh = POWERS_OF_ROOT_TWO[row];
  const powerLow = POWERS_OF_ROOT_TWO[row + 1];
  const linear = powerHigh * rHigh;
  const high = powerHigh + linear;
  estimate.high = high;
  estimate.low = powerHigh - high + linear + (powerLow + powerLow * (r + curve)) + powerHigh * (rLow + curve);
  estimate.twos = steps >> 8;
}

/** Returns e^(x + tail) for x from SUBNORMAL to OVERFLOWS, or NaN if a relative `error` leaves that open. */
export function expIfSure(x: number, tail: number, error: number): number {
  expKernel(x, tail);
  return timesPowerOfTwo(roundedIfSure(estimate.high, estimate.low, estimate.high * error), estimate.twos);
}

/** Returns e^x, correctly rounded. */
export function exp(x: double): double {
  if (!(doubleArg(x) < OVERFLOWS)) return x * Infinity;
  if (x < UNDERFLOWS) return 0;
  const fast = x < SUBNORMAL ? NaN : expIfSure(x, 0, EXP_ERROR);
  return fast === fast ? fast : slowExp(x);
}
