import type { double, float, int } from '@java-numerics/java-lang';
import { floatArg, floatBits, highWord, intArg } from '@java-numerics/java-lang/internal';
import { timesPowerOfTwo } from '../scaling.js';
import { doubleNotFloatArg } from './overloads.js';

/** Returns the unbiased exponent: -1023 for zero or a subnormal, and 1024 for an infinity or NaN. */
export function getExponent(value: double): int {
  return ((highWord(doubleNotFloatArg(value, 'getExponent')) >>> 20) & 0x7ff) - 1023;
}

/** Returns the float's unbiased exponent: -127 for zero or a subnormal, and 128 for an infinity or NaN. */
export function getExponentFloat(value: float): int {
  return ((floatBits(floatArg(value)) >>> 23) & 0xff) - 127;
}

/** Returns value × 2^exponent, rounded once. */
export function scalb(value: double, exponent: int): double {
  return timesPowerOfTwo(doubleNotFloatArg(value, 'scalb'), intArg(exponent));
}

/** Returns value × 2^exponent in float arithmetic, rounded once. */
export function scalbFloat(value: float, exponent: int): float {
  return Math.fround(scalb(floatArg(value), exponent));
}
