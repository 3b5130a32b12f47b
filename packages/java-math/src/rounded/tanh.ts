// tanh x = 1 - 2 / (e^2x + 1), or a Taylor series near 0, where that would cancel.
import type { double } from '@java-numerics/java-lang';
import { doubleArg, powerOfTwo, productError } from '@java-numerics/java-lang/internal';
import { estimate, roundedIfSure } from './estimate.js';
import { EXP_ERROR, expKernel } from './exp.js';
import { slowTanh } from './slow.js';

const TWO_TO_MINUS_27 = 7.450580596923828e-9;
const TWO_TO_MINUS_50 = 8.881784197001252e-16;

/** The terms after x take at most 7 roundings, and those left out are below 2^-61 of them. */
function nearZero(x: number): number {
  const z = x * x;
  const rest = x * z * (1 / 3 - z * (2 / 15 - z * (17 / 315 - z * (62 / 2835))));
  return roundedIfSure(x, -rest, rest * TWO_TO_MINUS_50);
}

/** A relative error in e^2x moves the result by at most half as much. The roundings here are near 2^-103. */
function fromExp(x: number): number {
  expKernel(2 * x, 0);
  const scale = powerOfTwo(estimate.twos);
  const power = (estimate.high + estimate.low) * scale;
  const powerLow = estimate.high * scale - power + estimate.low * scale;
  const divisor = power + 1;
  const divisorLow = power - divisor + 1 + powerLow;
  const quotient = 2 / divisor;
  const product = quotient * divisor;
  const quotientLow =
    (2 - product - productError(quotient, divisor, product) - quotient * divisorLow) * (0.5 * quotient);
  const high = 1 - quotient;
  return roundedIfSure(high, 1 - high - quotient - quotientLow, EXP_ERROR);
}

/** Returns the hyperbolic tangent, correctly rounded. */
export function tanh(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < TWO_TO_MINUS_27) return x;
  if (!(size < 20)) return Math.sign(x);
  const fast = size < 1 / 128 ? nearZero(size) : fromExp(size);
  const result = fast === fast ? fast : slowTanh(size);
  return x < 0 ? -result : result;
}
