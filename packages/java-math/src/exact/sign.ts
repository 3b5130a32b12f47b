import type { double, int, long } from '@java-numerics/java-lang';
import { doubleArg, intArg, longArg } from '@java-numerics/java-lang/internal';

/** Returns the absolute value of a double or a long. The least long is its own. For an int, use `absInt`. */
export function abs(value: double): double;
export function abs(value: long): long;
export function abs(value: double | long): double | long {
  if (typeof value === 'bigint') return longArg(value) < 0n ? BigInt.asIntN(64, -value) : value;
  return Math.abs(doubleArg(value));
}

/**
 * Returns `Math.abs(int)`.
 *
 * @example absInt(-2147483648) // -2147483648
 */
export function absInt(value: int): int {
  return Math.abs(intArg(value)) | 0;
}

/** Returns -1.0 or 1.0, or a zero or NaN as it is. */
export function signum(value: double): double {
  return Math.sign(doubleArg(value));
}

/** Returns `magnitude` with the sign of `sign`. NaN counts as positive. */
export function copySign(magnitude: double, sign: double): double {
  const size = Math.abs(doubleArg(magnitude));
  return doubleArg(sign) < 0 || Object.is(sign, -0) ? -size : size;
}
