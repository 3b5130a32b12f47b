// Java's operators on `long`. Operands wrap to 64 bits, so a hex literal such as 0xc6a4a7935bd1e995n works as in Java.
import { nonZeroDivisor } from './internal/arguments/divisor.js';
import { intOperand, longOperand } from './internal/arguments/primitives.js';
import type { int, long } from './primitive-types.js';

function shiftCount(count: number): bigint {
  return BigInt(intOperand(count) & 63);
}

/** Returns `a + b`, wrapped to 64 bits. */
export function longAdd(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, longOperand(a) + longOperand(b));
}

/** Returns `a - b`, wrapped to 64 bits. */
export function longSubtract(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, longOperand(a) - longOperand(b));
}

/** Returns `a * b`, wrapped to 64 bits. */
export function longMultiply(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, longOperand(a) * longOperand(b));
}

/**
 * Returns `a / b`, truncated toward zero.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function longDivide(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, longOperand(a) / nonZeroDivisor(longOperand(b)));
}

/**
 * Returns `a % b`, which has the sign of `a`.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function longRemainder(a: long | int, b: long | int): long {
  return longOperand(a) % nonZeroDivisor(longOperand(b));
}

/** Returns `-a`. The least long is its own negation. */
export function longNegate(a: long | int): long {
  return BigInt.asIntN(64, -longOperand(a));
}

/**
 * Returns `a << count`, wrapped to 64 bits. Only the low 6 bits of the count are used.
 *
 * @example longShiftLeft(1n, 40) // 1099511627776n, where 1 << 40 is 256
 */
export function longShiftLeft(a: long | int, count: int): long {
  return BigInt.asIntN(64, longOperand(a) << shiftCount(count));
}

/** Returns `a >> count`. Only the low 6 bits of the count are used. */
export function longShiftRight(a: long | int, count: int): long {
  return longOperand(a) >> shiftCount(count);
}

/** Returns `a >>> count` as a signed long. Only the low 6 bits of the count are used. */
export function longUnsignedShiftRight(a: long | int, count: int): long {
  return BigInt.asIntN(64, BigInt.asUintN(64, longOperand(a)) >> shiftCount(count));
}
