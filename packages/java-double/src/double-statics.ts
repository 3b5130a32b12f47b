import type { double, int, long } from '@java-numerics/java-lang';
import {
  doubleArg,
  doubleBits,
  doubleFromBits,
  highWord,
  longBitsArg,
  lowWord,
} from '@java-numerics/java-lang/internal';

const HIGH_WORD_OF_NAN = 0x7ff80000;

/** The greatest finite double. */
export const MAX_VALUE: double = 1.7976931348623157e308;
/** The least positive double, 2^-1074. */
export const MIN_VALUE: double = 5e-324;
/** The least positive normal double, 2^-1022. */
export const MIN_NORMAL: double = 2.2250738585072014e-308;
/** The greatest exponent of a finite double. */
export const MAX_EXPONENT: int = 1023;
/** The least exponent of a normal double. */
export const MIN_EXPONENT: int = -1022;
/** The bits in a double's significand. */
export const PRECISION: int = 53;
/** The bits in a double. */
export const SIZE: int = 64;
/** The bytes in a double. */
export const BYTES: int = 8;

/** Returns the bits of `value` as a signed long. Every NaN gives `0x7ff8000000000000n`. */
export function doubleToLongBits(value: double): long {
  return doubleBits(doubleArg(value));
}

/** Returns the same as `doubleToLongBits`, since engines do not keep NaN payloads. */
export function doubleToRawLongBits(value: double): long {
  return doubleToLongBits(value);
}

/** Returns the double with these bits, given signed or unsigned: `0xfff0000000000000n` is `-Infinity`. */
export function longBitsToDouble(bits: long | int): double {
  return doubleFromBits(longBitsArg(bits));
}

/** Returns -1, 0 or 1 in Java's total order, where -0.0 is below 0.0, and NaN is above all else and equals itself. */
export function compare(a: double, b: double): int {
  if (doubleArg(a) < doubleArg(b)) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return a !== a || Object.is(b, -0) ? 1 : -1;
}

/** Returns the exclusive or of the two halves of `doubleToLongBits(value)`. */
export function hashCode(value: double): int {
  return isNaN(value) ? HIGH_WORD_OF_NAN : highWord(value) ^ lowWord(value);
}

/** Returns whether `value` is NaN. */
export function isNaN(value: double): boolean {
  return Number.isNaN(doubleArg(value));
}

/** Returns whether `value` is positive or negative infinity. */
export function isInfinite(value: double): boolean {
  return Math.abs(doubleArg(value)) === Infinity;
}

/** Returns whether `value` is neither infinite nor NaN. */
export function isFinite(value: double): boolean {
  return Number.isFinite(doubleArg(value));
}

/** Returns the lesser value. NaN wins, and -0.0 is less than 0.0. */
export function min(a: double, b: double): double {
  return Math.min(doubleArg(a), doubleArg(b));
}

/** Returns the greater value. NaN wins, and 0.0 is greater than -0.0. */
export function max(a: double, b: double): double {
  return Math.max(doubleArg(a), doubleArg(b));
}

/** Returns `a + b`. */
export function sum(a: double, b: double): double {
  return doubleArg(a) + doubleArg(b);
}
