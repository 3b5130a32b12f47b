import type { byte, int, long } from '@java-numerics/java-lang';
import { byteArg, byteBitsArg } from '@java-numerics/java-lang/internal';

/** The least byte, -2^7. */
export const MIN_VALUE: byte = -0x80;
/** The greatest byte, 2^7 - 1. */
export const MAX_VALUE: byte = 0x7f;
/** The bits in a byte. */
export const SIZE: int = 8;
/** The bytes in a byte. */
export const BYTES: int = 1;

/** Returns the value in decimal. */
export function toString(value: byte): string {
  return String(byteArg(value));
}

/** Returns the bits as an int from 0 to 255. */
export function toUnsignedInt(value: byte): int {
  return byteBitsArg(value) & 0xff;
}

/** Returns the bits as a long from 0 to 255. */
export function toUnsignedLong(value: byte): long {
  return BigInt(toUnsignedInt(value));
}

/** Returns `a - b`, as Java does, and not just its sign. */
export function compare(a: byte, b: byte): int {
  return byteArg(a) - byteArg(b);
}

/** Returns the difference of the bits as unsigned numbers. */
export function compareUnsigned(a: byte, b: byte): int {
  return toUnsignedInt(a) - toUnsignedInt(b);
}

/** Returns the value itself. */
export function hashCode(value: byte): int {
  return byteArg(value);
}
