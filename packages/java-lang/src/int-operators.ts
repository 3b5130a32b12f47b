// Java's operators on `int`. Operands wrap to 32 bits, so a hex literal such as 0xcc9e2d51 works as in Java.
import { nonZeroDivisor } from './internal/arguments/divisor.js';
import { intOperand } from './internal/arguments/primitives.js';
import type { int } from './primitive-types.js';

// V8 inlines only so much bytecode into a loop. So each operator tests its operands itself, in as little as can be, and
// leaves the wrapping to JavaScript's own operators.
const isExact = Number.isSafeInteger;

function refuse(a: unknown, b: unknown): void {
  intOperand(a);
  intOperand(b);
}

/** Returns `a + b`, wrapped to 32 bits. */
export function intAdd(a: int, b: int): int {
  if (!isExact(a) || !isExact(b)) refuse(a, b);
  return ((a | 0) + (b | 0)) | 0;
}

/** Returns `a - b`, wrapped to 32 bits. */
export function intSubtract(a: int, b: int): int {
  if (!isExact(a) || !isExact(b)) refuse(a, b);
  return ((a | 0) - (b | 0)) | 0;
}

/**
 * Returns `a * b`, wrapped to 32 bits. `(a * b) | 0` loses the low bits of a product past 2^53.
 *
 * @example intMultiply(0x12345679, 0x5bd1e995) // -688687763
 */
export function intMultiply(a: int, b: int): int {
  if (!isExact(a) || !isExact(b)) refuse(a, b);
  return Math.imul(a, b);
}

/**
 * Returns `a / b`, truncated toward zero.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function intDivide(a: int, b: int): int {
  if (!isExact(a) || !isExact(b)) refuse(a, b);
  return ((a | 0) / nonZeroDivisor(b | 0)) | 0;
}

/**
 * Returns `a % b`, which has the sign of `a` and is never -0.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function intRemainder(a: int, b: int): int {
  if (!isExact(a) || !isExact(b)) refuse(a, b);
  return ((a | 0) % nonZeroDivisor(b | 0)) | 0;
}

/** Returns `-a`. The least int is its own negation. */
export function intNegate(a: int): int {
  return -intOperand(a) | 0;
}

/**
 * Returns `a >>> count` as a signed int. Only the low 5 bits of the count are used.
 *
 * @example intUnsignedShiftRight(-1, 0) // -1, where -1 >>> 0 is 4294967295
 */
export function intUnsignedShiftRight(a: int, count: int): int {
  if (!isExact(a) || !isExact(count)) refuse(a, count);
  return (a >>> count) | 0;
}
