import type { int, long } from '@java-numerics/java-lang';
import { intArg, intBitsArg, nonZeroDivisor } from '@java-numerics/java-lang/internal';
import { printRadix } from './print-radix.js';

/** The least int, -2^31. */
export const MIN_VALUE: int = -0x80000000;
/** The greatest int, 2^31 - 1. */
export const MAX_VALUE: int = 0x7fffffff;
/** The bits in an int. */
export const SIZE: int = 32;
/** The bytes in an int. */
export const BYTES: int = 4;

function unsigned(value: number): number {
  return intBitsArg(value) >>> 0;
}

/** Returns the value in lower-case digits. A radix that is not 2 to 36 counts as 10. */
export function toString(value: int, ...radix: [radix?: int]): string {
  return intArg(value).toString(printRadix(radix));
}

/** Returns the bits as an unsigned number. A radix that is not 2 to 36 counts as 10. */
export function toUnsignedString(value: int, ...radix: [radix?: int]): string {
  return unsigned(value).toString(printRadix(radix));
}

/**
 * Returns the bits in hex, without leading zeros.
 *
 * @example toHexString(-1) // 'ffffffff', where (-1).toString(16) is '-1'
 */
export function toHexString(value: int): string {
  return unsigned(value).toString(16);
}

/** Returns the bits in octal, without leading zeros. */
export function toOctalString(value: int): string {
  return unsigned(value).toString(8);
}

/** Returns the bits in binary, without leading zeros. */
export function toBinaryString(value: int): string {
  return unsigned(value).toString(2);
}

/** Returns the bits as a long from 0 to 2^32 - 1. */
export function toUnsignedLong(value: int): long {
  return BigInt(unsigned(value));
}

/** Returns -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
export function compare(a: int, b: int): int {
  return Math.sign(intArg(a) - intArg(b));
}

/** Returns -1, 0 or 1, comparing the bits as unsigned numbers. */
export function compareUnsigned(a: int, b: int): int {
  return Math.sign(unsigned(a) - unsigned(b));
}

/**
 * Returns the quotient of the bits as unsigned numbers.
 *
 * @throws ArithmeticException if `divisor` is 0.
 */
export function divideUnsigned(dividend: int, divisor: int): int {
  return (unsigned(dividend) / nonZeroDivisor(unsigned(divisor))) | 0;
}

/**
 * Returns the remainder of the bits as unsigned numbers.
 *
 * @throws ArithmeticException if `divisor` is 0.
 */
export function remainderUnsigned(dividend: int, divisor: int): int {
  return (unsigned(dividend) % nonZeroDivisor(unsigned(divisor))) | 0;
}

/** Returns the value itself. */
export function hashCode(value: int): int {
  return intArg(value);
}

/** Returns -1, 0 or 1 for a negative, zero or positive value. */
export function signum(value: int): int {
  return Math.sign(intArg(value));
}

/** Returns the lesser value. */
export function min(a: int, b: int): int {
  return Math.min(intArg(a), intArg(b));
}

/** Returns the greater value. */
export function max(a: int, b: int): int {
  return Math.max(intArg(a), intArg(b));
}

/** Returns `a + b`, wrapped to 32 bits. */
export function sum(a: int, b: int): int {
  return (intArg(a) + intArg(b)) | 0;
}
