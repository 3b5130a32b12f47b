import { doubleArg, floatArg, floatBits, highWord, intArg, powerOfTwo } from '@java-numerics/java-lang/internal';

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
  if (intArg(exponent) > 1023) return scalb(value, Math.min(exponent, 2200) - 1023) * powerOfTwo(1023);
  // An earlier step rounds only if it gives a subnormal, and then the last step gives zero either way.
  if (exponent < -1022) return scalb(value, Math.max(exponent, -2200) + 1022) * powerOfTwo(-1022);
  return doubleArg(value) * powerOfTwo(exponent);
}

/** Returns value × 2^exponent in float arithmetic, rounded once. */
export function scalbFloat(value: number, exponent: number): number {
  return Math.fround(scalb(floatArg(value), exponent));
}
