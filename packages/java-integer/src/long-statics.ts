import type { int, long } from '@java-numerics/java-lang';
import { longBitsArg, longArg, nonZeroDivisor } from '@java-numerics/java-lang/internal';
import { printRadix } from './print-radix.js';

/** The least long, -2^63. */
export const MIN_VALUE: long = -0x8000000000000000n;
/** The greatest long, 2^63 - 1. */
export const MAX_VALUE: long = 0x7fffffffffffffffn;
/** The bits in a long. */
export const SIZE: int = 64;
/** The bytes in a long. */
export const BYTES: int = 8;

function unsigned(value: long | int): bigint {
  return BigInt.asUintN(64, longBitsArg(value));
}

/** Returns the value in lower-case digits. A radix that is not 2 to 36 counts as 10. */
export function toString(value: long | int, ...radix: [radix?: int]): string {
  return longArg(value).toString(printRadix(radix));
}

/** Returns the bits as an unsigned number. A radix that is not 2 to 36 counts as 10. */
export function toUnsignedString(value: long | int, ...radix: [radix?: int]): string {
  return unsigned(value).toString(printRadix(radix));
}

/** Returns the bits in hex, without leading zeros: -1n gives 16 `f`s. */
export function toHexString(value: long | int): string {
  return unsigned(value).toString(16);
}

/** Returns the bits in octal, without leading zeros. */
export function toOctalString(value: long | int): string {
  return unsigned(value).toString(8);
}

/** Returns the bits in binary, without leading zeros. */
export function toBinaryString(value: long | int): string {
  return unsigned(value).toString(2);
}

/** Returns -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
export function compare(a: long | int, b: long | int): int {
  return Math.sign(Number(longArg(a) - longArg(b)));
}

/** Returns -1, 0 or 1, comparing the bits as unsigned numbers. */
export function compareUnsigned(a: long | int, b: long | int): int {
  return Math.sign(Number(unsigned(a) - unsigned(b)));
}

/**
 * Returns the quotient of the bits as unsigned numbers.
 *
 * @throws ArithmeticException if `divisor` is 0.
 */
export function divideUnsigned(dividend: long | int, divisor: long | int): long {
  return BigInt.asIntN(64, unsigned(dividend) / nonZeroDivisor(unsigned(divisor)));
}

/**
 * Returns the remainder of the bits as unsigned numbers.
 *
 * @throws ArithmeticException if `divisor` is 0.
 */
export function remainderUnsigned(dividend: long | int, divisor: long | int): long {
  return BigInt.asIntN(64, unsigned(dividend) % nonZeroDivisor(unsigned(divisor)));
}

/** Returns the exclusive or of the two halves, as an int. */
export function hashCode(value: long | int): int {
  const bits = longArg(value);
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}

/** Returns -1, 0 or 1 for a negative, zero or positive value. */
export function signum(value: long | int): int {
  return compare(value, 0n);
}

/** Returns the lesser value. */
export function min(a: long | int, b: long | int): long {
  return longArg(longArg(a) < longArg(b) ? a : b);
}

/** Returns the greater value. */
export function max(a: long | int, b: long | int): long {
  return longArg(longArg(a) > longArg(b) ? a : b);
}

/** Returns `a + b`, wrapped to 64 bits. */
export function sum(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, longArg(a) + longArg(b));
}
