import type { int, long, short } from '@java-numerics/java-lang';
import { shortArg, shortBitsArg } from '@java-numerics/java-lang/internal';

/** The least short, -2^15. */
export const MIN_VALUE: short = -0x8000;
/** The greatest short, 2^15 - 1. */
export const MAX_VALUE: short = 0x7fff;
/** The bits in a short. */
export const SIZE: int = 16;
/** The bytes in a short. */
export const BYTES: int = 2;

/** Returns the value in decimal. */
export function toString(value: short): string {
  return String(shortArg(value));
}

/** Returns the bits as an int from 0 to 65535. */
export function toUnsignedInt(value: short): int {
  return shortBitsArg(value) & 0xffff;
}

/** Returns the bits as a long from 0 to 65535. */
export function toUnsignedLong(value: short): long {
  return BigInt(toUnsignedInt(value));
}

/** Returns `a - b`, as Java does, and not just its sign. */
export function compare(a: short, b: short): int {
  return shortArg(a) - shortArg(b);
}

/** Returns the difference of the bits as unsigned numbers. */
export function compareUnsigned(a: short, b: short): int {
  return toUnsignedInt(a) - toUnsignedInt(b);
}

/** Returns the value itself. */
export function hashCode(value: short): int {
  return shortArg(value);
}

/** Returns the two bytes in reverse order. */
export function reverseBytes(value: short): short {
  const bits = toUnsignedInt(value);
  return ((bits << 24) >> 16) | (bits >> 8);
}
