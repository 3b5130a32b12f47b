// x^y = e^(y log x). The logarithm's absolute error, times y, becomes a relative error of the result.
import type { double } from '@java-numerics/java-lang';
import { productError } from '@java-numerics/java-lang/internal';
import { powWith } from '../special-cases.js';
import { estimate } from './estimate.js';
import { EXP_ERROR, expIfSure, OVERFLOWS, SUBNORMAL, UNDERFLOWS } from './exp.js';
import { logKernel } from './log.js';
import { slowPow } from './slow.js';

function general(x: number, y: number): number {
  logKernel(x);
  const product = y * estimate.high;
  if (product > OVERFLOWS) return Infinity;
  if (product < UNDERFLOWS) return 0;
  // The tail's own roundings are below 2^-94, well within the slack of EXP_ERROR.
  const tail = productError(y, estimate.high, product) + y * estimate.low;
  const fast = product < SUBNORMAL ? NaN : expIfSure(product, tail, EXP_ERROR + Math.abs(y) * estimate.error);
  return fast === fast ? fast : slowPow(x, y);
}

/**
 * Returns x^y, correctly rounded, and so exact whenever a double can hold it. As in Java, `pow(1, NaN)` is NaN.
 *
 * @example pow(10, 308) // 1e+308, on every engine
 */
export function pow(x: double, y: double): double {
  return powWith(general, x, y);
}
