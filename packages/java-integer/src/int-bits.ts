// Every bit pattern may be spelt signed or unsigned.
import type { int } from '@java-numerics/java-lang';
import { intArg, intBitsArg } from '@java-numerics/java-lang/internal';

/** Returns the number of one bits. */
export function bitCount(value: int): int {
  // Sums of 2, then 4, then 8 bits side by side; the product adds the four bytes (Hacker's Delight, 5-1).
  const bits = intBitsArg(value);
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Returns the value with only its highest one bit kept, or 0. */
export function highestOneBit(value: int): int {
  return intBitsArg(value) === 0 ? 0 : 1 << (31 - Math.clz32(value));
}

/** Returns the value with only its lowest one bit kept, or 0. */
export function lowestOneBit(value: int): int {
  return intBitsArg(value) & -value;
}

/** Returns the number of zero bits above the highest one bit, or 32 for 0. */
export function numberOfLeadingZeros(value: int): int {
  return Math.clz32(intBitsArg(value));
}

/** Returns the number of zero bits below the lowest one bit, or 32 for 0. */
export function numberOfTrailingZeros(value: int): int {
  return intBitsArg(value) === 0 ? 32 : 31 - Math.clz32(value & -value);
}

function swapNeighbours(bits: number, width: number, mask: number): number {
  return ((bits & mask) << width) | ((bits >>> width) & mask);
}

/** Returns the four bytes in reverse order. */
export function reverseBytes(value: int): int {
  return swapNeighbours(swapNeighbours(intBitsArg(value), 16, 0xffff), 8, 0x00ff00ff);
}

/** Returns the 32 bits in reverse order. */
export function reverse(value: int): int {
  return swapNeighbours(
    swapNeighbours(swapNeighbours(reverseBytes(value), 4, 0x0f0f0f0f), 2, 0x33333333),
    1,
    0x55555555,
  );
}

// A hash rotates many times in one loop, and V8 inlines only so much into it. So the test for two plain ints is as
// small as can be, and the full check runs only where that fails.
const isInt = (value: unknown): boolean => typeof value === 'number' && (value | 0) === value;

function checkRotation(value: unknown, distance: unknown): void {
  intBitsArg(value);
  intArg(distance);
}

/** Returns the bits rotated left. Only the low 5 bits of the distance are used. */
export function rotateLeft(value: int, distance: int): int {
  if (!isInt(value) || !isInt(distance)) checkRotation(value, distance);
  return (value << distance) | (value >>> -distance);
}

/** Returns the bits rotated right. Only the low 5 bits of the distance are used. */
export function rotateRight(value: int, distance: int): int {
  if (!isInt(value) || !isInt(distance)) checkRotation(value, distance);
  return (value >>> distance) | (value << -distance);
}

/** Returns the bits of `value` that `mask` selects, packed at the low end. */
export function compress(value: int, mask: int): int {
  const bits = intBitsArg(value);
  let result = 0;
  for (let rest = intBitsArg(mask), target = 1; rest !== 0; rest &= rest - 1, target <<= 1) {
    if ((bits & rest & -rest) !== 0) result |= target;
  }
  return result;
}

/** Returns the low bits of `value`, spread to the places that `mask` selects. */
export function expand(value: int, mask: int): int {
  let result = 0;
  for (let bits = intBitsArg(value), rest = intBitsArg(mask); rest !== 0; rest &= rest - 1, bits >>>= 1) {
    if ((bits & 1) !== 0) result |= rest & -rest;
  }
  return result;
}
