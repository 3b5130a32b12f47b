// Every bit pattern may be spelt signed or unsigned. Most methods work on two halves with the int methods.
import { type int, type long, longShiftLeft, longUnsignedShiftRight } from '@java-numerics/java-lang';
import { intArg, longBitsArg } from '@java-numerics/java-lang/internal';
import * as ints from './int-bits.js';

function halves(value: long | int): [high: number, low: number] {
  const bits = longBitsArg(value);
  return [Number(bits >> 32n), Number(bits & 0xffffffffn)];
}

function joined(high: number, low: number): bigint {
  return (BigInt(high | 0) << 32n) | BigInt(low >>> 0);
}

/** Returns the number of one bits. */
export function bitCount(value: long | int): int {
  const [high, low] = halves(value);
  return ints.bitCount(high) + ints.bitCount(low);
}

/** Returns the value with only its highest one bit kept, or 0. */
export function highestOneBit(value: long | int): long {
  const [high, low] = halves(value);
  return joined(ints.highestOneBit(high), high === 0 ? ints.highestOneBit(low) : 0);
}

/** Returns the value with only its lowest one bit kept, or 0. */
export function lowestOneBit(value: long | int): long {
  const bits = longBitsArg(value);
  return BigInt.asIntN(64, bits & -bits);
}

/** Returns the number of zero bits above the highest one bit, or 64 for 0. */
export function numberOfLeadingZeros(value: long | int): int {
  const [high, low] = halves(value);
  return high === 0 ? 32 + Math.clz32(low) : Math.clz32(high);
}

/** Returns the number of zero bits below the lowest one bit, or 64 for 0. */
export function numberOfTrailingZeros(value: long | int): int {
  const [high, low] = halves(value);
  return low === 0 ? 32 + ints.numberOfTrailingZeros(high) : ints.numberOfTrailingZeros(low);
}

/** Returns the eight bytes in reverse order. */
export function reverseBytes(value: long | int): long {
  const [high, low] = halves(value);
  return joined(ints.reverseBytes(low), ints.reverseBytes(high));
}

/** Returns the 64 bits in reverse order. */
export function reverse(value: long | int): long {
  const [high, low] = halves(value);
  return joined(ints.reverse(low), ints.reverse(high));
}

/** Returns the bits rotated left. Only the low 6 bits of the distance are used. */
export function rotateLeft(value: long | int, distance: int): long {
  const bits = longBitsArg(value);
  return longShiftLeft(bits, intArg(distance)) | longUnsignedShiftRight(bits, -distance & 63);
}

/** Returns the bits rotated right. Only the low 6 bits of the distance are used. */
export function rotateRight(value: long | int, distance: int): long {
  return rotateLeft(value, -intArg(distance) & 63);
}

/** Returns the bits of `value` that `mask` selects, packed at the low end. */
export function compress(value: long | int, mask: long | int): long {
  const [high, low] = halves(value);
  const [highMask, lowMask] = halves(mask);
  const upper = BigInt(ints.compress(high, highMask) >>> 0) << BigInt(ints.bitCount(lowMask));
  return BigInt.asIntN(64, upper | BigInt(ints.compress(low, lowMask) >>> 0));
}

/** Returns the low bits of `value`, spread to the places that `mask` selects. */
export function expand(value: long | int, mask: long | int): long {
  const [, low] = halves(value);
  const [highMask, lowMask] = halves(mask);
  const [, unused] = halves(longBitsArg(value) >> BigInt(ints.bitCount(lowMask)));
  return joined(ints.expand(unused, highMask), ints.expand(low, lowMask));
}
