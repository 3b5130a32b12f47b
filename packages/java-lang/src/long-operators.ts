// Java's operators on `long`. Operands wrap to 64 bits, so a hex literal such as 0xc6a4a7935bd1e995n works as in Java.
import { nonZeroDivisor } from './internal/arguments/divisor.js';
import { intOperand, longArg, longOperand } from './internal/arguments/primitives.js';
import type { int, long } from './primitive-types.js';

/**
 * V8 keeps a bigint in a register through 64-bit products, quotients and shifts by a literal, but allocates for a shift
 * by a variable. So the shifts multiply or divide by one of these. The last wraps to the least long.
 */
const POWERS_OF_TWO = /* @__PURE__ */ BigInt64Array.from({ length: 64 }, (_, count) => 1n << BigInt(count));

/** For an operator whose low 64 bits depend on those of its operands only, so that wrapping the result is enough. */
function unwrapped(value: unknown): bigint {
  return typeof value === 'bigint' ? value : longArg(value);
}

/** Returns `a + b`, wrapped to 64 bits. */
export function longAdd(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, unwrapped(a) + unwrapped(b));
}

/** Returns `a - b`, wrapped to 64 bits. */
export function longSubtract(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, unwrapped(a) - unwrapped(b));
}

/** Returns `a * b`, wrapped to 64 bits. */
export function longMultiply(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, unwrapped(a) * unwrapped(b));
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
  return BigInt.asIntN(64, -unwrapped(a));
}

/**
 * Returns `a << count`, wrapped to 64 bits. Only the low 6 bits of the count are used.
 *
 * @example longShiftLeft(1n, 40) // 1099511627776n, where 1 << 40 is 256
 */
export function longShiftLeft(a: long | int, count: int): long {
  return BigInt.asIntN(64, unwrapped(a) * POWERS_OF_TWO[intOperand(count) & 63]);
}

/** Returns `a >> count`. Only the low 6 bits of the count are used. */
export function longShiftRight(a: long | int, count: int): long {
  const bits = longOperand(a);
  const distance = intOperand(count) & 63;
  if (distance === 0) return bits;
  // Halving first keeps the divisor positive. Clearing the bits that drop out makes the quotient exact, and so a floor.
  const divisor = POWERS_OF_TWO[distance - 1];
  return BigInt.asIntN(64, (bits >> 1n) & -divisor) / divisor;
}

/** Returns `a >>> count` as a signed long. Only the low 6 bits of the count are used. */
export function longUnsignedShiftRight(a: long | int, count: int): long {
  const bits = unwrapped(a);
  const distance = intOperand(count) & 63;
  if (distance === 0) return BigInt.asIntN(64, bits);
  // Halving first makes both the dividend and the divisor positive longs.
  return BigInt.asIntN(64, BigInt.asUintN(64, bits) >> 1n) / POWERS_OF_TWO[distance - 1];
}
