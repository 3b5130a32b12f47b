import { ArithmeticException } from '../../exceptions/arithmetic.js';

/** Returns an int or long divisor, or throws as Java's `/` and `%` do for 0. */
export function nonZeroDivisor<Value extends number | bigint>(divisor: Value): Value {
  if (!divisor) throw new ArithmeticException('/ by zero');
  return divisor;
}
