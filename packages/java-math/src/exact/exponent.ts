import { doubleArg, floatArg, floatBits, highWord, intArg } from '@java-numerics/java-lang/internal';
import { timesPowerOfTwo } from '../scaling.js';

/** Returns the unbiased exponent: -1023 for zero or a subnormal, and 1024 for an infinity or NaN. */
export function getExponent(value: number): number {
  return ((highWord(doubleArg(value)) >>> 20) & 0x7ff) - 1023;
}

/** Returns the float's unbiased exponent: -127 for zero or a subnormal, and 128 for an infinity or NaN. */
export function getExponentFloat(value: number): number {
  return ((floatBits(floatArg(value)) >>> 23) & 0xff) - 127;
}

/** Returns value × 2^exponent, rounded once. */
export function scalb(value: number, exponent: number): number {
  return timesPowerOfTwo(doubleArg(value), intArg(exponent));
}

/** Returns value × 2^exponent in float arithmetic, rounded once. */
export function scalbFloat(value: number, exponent: number): number {
  return Math.fround(scalb(floatArg(value), exponent));
}
