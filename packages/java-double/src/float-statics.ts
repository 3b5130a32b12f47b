import type { float, int } from '@java-numerics/java-lang';
import { floatArg, floatBits, floatFromBits, intBitsArg } from '@java-numerics/java-lang/internal';
import { compare as compareDoubles } from './double-statics.js';

/** The greatest finite float. */
export const MAX_VALUE: float = 3.4028234663852886e38;
/** The least positive float, 2^-149. */
export const MIN_VALUE: float = 1.401298464324817e-45;
/** The least positive normal float, 2^-126. */
export const MIN_NORMAL: float = 1.1754943508222875e-38;
/** The greatest exponent of a finite float. */
export const MAX_EXPONENT: int = 127;
/** The least exponent of a normal float. */
export const MIN_EXPONENT: int = -126;
/** The bits in a float's significand. */
export const PRECISION: int = 24;
/** The bits in a float. */
export const SIZE: int = 32;
/** The bytes in a float. */
export const BYTES: int = 4;

/** Returns the bits of the float as a signed int. Every NaN gives `0x7fc00000`. */
export function floatToIntBits(value: float): int {
  return floatBits(floatArg(value));
}

/** Returns the same as `floatToIntBits`, since engines do not keep NaN payloads. */
export function floatToRawIntBits(value: float): int {
  return floatToIntBits(value);
}

/** Returns the float with these bits, given signed or unsigned: `0xff800000` is `-Infinity`. */
export function intBitsToFloat(bits: int): float {
  return floatFromBits(intBitsArg(bits));
}

/** Returns -1, 0 or 1 for the two floats, in the total order of `Double.compare`. */
export function compare(a: float, b: float): int {
  return compareDoubles(floatArg(a), floatArg(b));
}

/** Returns `floatToIntBits(value)`. */
export function hashCode(value: float): int {
  return floatToIntBits(value);
}

/** Returns whether `value` is NaN. */
export function isNaN(value: float): boolean {
  return Number.isNaN(floatArg(value));
}

/** Returns whether `value` is infinite as a float, as 1e39 is. */
export function isInfinite(value: float): boolean {
  return Math.abs(floatArg(value)) === Infinity;
}

/** Returns whether `value` is neither infinite nor NaN as a float. */
export function isFinite(value: float): boolean {
  return Number.isFinite(floatArg(value));
}

/** Returns the lesser float. NaN wins, and -0.0 is less than 0.0. */
export function min(a: float, b: float): float {
  return Math.min(floatArg(a), floatArg(b));
}

/** Returns the greater float. NaN wins, and 0.0 is greater than -0.0. */
export function max(a: float, b: float): float {
  return Math.max(floatArg(a), floatArg(b));
}

/** Returns `a + b` in float arithmetic. */
export function sum(a: float, b: float): float {
  return Math.fround(floatArg(a) + floatArg(b));
}
