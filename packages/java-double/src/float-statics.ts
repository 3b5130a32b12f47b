import { floatArg, floatBits, floatFromBits, intBitsArg } from '@java-numerics/java-lang/internal';
import { compare as compareDoubles } from './double-statics.js';

/** The greatest finite float. */
export const MAX_VALUE: number = 3.4028234663852886e38;
/** The least positive float, 2^-149. */
export const MIN_VALUE: number = 1.401298464324817e-45;
/** The least positive normal float, 2^-126. */
export const MIN_NORMAL: number = 1.1754943508222875e-38;
/** The greatest exponent of a finite float. */
export const MAX_EXPONENT: number = 127;
/** The least exponent of a normal float. */
export const MIN_EXPONENT: number = -126;
/** The bits in a float's significand. */
export const PRECISION: number = 24;
/** The bits in a float. */
export const SIZE: number = 32;
/** The bytes in a float. */
export const BYTES: number = 4;

/** Returns the bits of the float as a signed int. Every NaN gives `0x7fc00000`. */
export function floatToIntBits(value: number): number {
  return floatBits(floatArg(value));
}

/** Returns the same as `floatToIntBits`, since engines do not keep NaN payloads. */
export function floatToRawIntBits(value: number): number {
  return floatToIntBits(value);
}

/** Returns the float with these bits, given signed or unsigned: `0xff800000` is `-Infinity`. */
export function intBitsToFloat(bits: number): number {
  return floatFromBits(intBitsArg(bits));
}

/** Returns -1, 0 or 1 for the two floats, in the total order of `Double.compare`. */
export function compare(a: number, b: number): number {
  return compareDoubles(floatArg(a), floatArg(b));
}

/** Returns `floatToIntBits(value)`. */
export function hashCode(value: number): number {
  return floatToIntBits(value);
}

/** Returns whether `value` is NaN. */
export function isNaN(value: number): boolean {
  return Number.isNaN(floatArg(value));
}

/** Returns whether `value` is infinite as a float, as 1e39 is. */
export function isInfinite(value: number): boolean {
  return Math.abs(floatArg(value)) === Infinity;
}

/** Returns whether `value` is neither infinite nor NaN as a float. */
export function isFinite(value: number): boolean {
  return Number.isFinite(floatArg(value));
}

/** Returns the lesser float. NaN wins, and -0.0 is less than 0.0. */
export function min(a: number, b: number): number {
  return Math.min(floatArg(a), floatArg(b));
}

/** Returns the greater float. NaN wins, and 0.0 is greater than -0.0. */
export function max(a: number, b: number): number {
  return Math.max(floatArg(a), floatArg(b));
}

/** Returns `a + b` in float arithmetic. */
export function sum(a: number, b: number): number {
  return Math.fround(floatArg(a) + floatArg(b));
}
