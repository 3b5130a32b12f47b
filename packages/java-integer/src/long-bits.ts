// Every bit pattern may be spelt signed or unsigned. Most methods work on two halves with the int methods.
import { intArg, longBitsArg } from '@java-numerics/java-lang/internal';
import * as int from './int-bits.js';

function halves(value: bigint): [high: number, low: number] {
  const bits = longBitsArg(value);
  return [Number(bits >> 32n), Number(bits & 0xffffffffn)];
}

function joined(high: number, low: number): bigint {
  return (BigInt(high | 0) << 32n) | BigInt(low >>> 0);
}

/** Returns the number of one bits. */
export function bitCount(value: bigint): number {
  const [high, low] = halves(value);
  return int.bitCount(high) + int.bitCount(low);
}

/** Returns the value with only its highest one bit kept, or 0. */
export function highestOneBit(value: bigint): bigint {
  const [high, low] = halves(value);
  return joined(int.highestOneBit(high), high === 0 ? int.highestOneBit(low) : 0);
}

/** Returns the value with only its lowest one bit kept, or 0. */
export function lowestOneBit(value: bigint): bigint {
  return BigInt.asIntN(64, longBitsArg(value) & -value);
}

/** Returns the number of zero bits above the highest one bit, or 64 for 0. */
export function numberOfLeadingZeros(value: bigint): number {
  const [high, low] = halves(value);
  return high === 0 ? 32 + Math.clz32(low) : Math.clz32(high);
}

/** Returns the number of zero bits below the lowest one bit, or 64 for 0. */
export function numberOfTrailingZeros(value: bigint): number {
  const [high, low] = halves(value);
  return low === 0 ? 32 + int.numberOfTrailingZeros(high) : int.numberOfTrailingZeros(low);
}

/** Returns the eight bytes in reverse order. */
export function reverseBytes(value: bigint): bigint {
  const [high, low] = halves(value);
  return joined(int.reverseBytes(low), int.reverseBytes(high));
}

/** Returns the 64 bits in reverse order. */
export function reverse(value: bigint): bigint {
  const [high, low] = halves(value);
  return joined(int.reverse(low), int.reverse(high));
}

/** Returns the bits rotated left. Only the low 6 bits of the distance are used. */
export function rotateLeft(value: bigint, distance: number): bigint {
  const shifted = BigInt.asUintN(64, longBitsArg(value)) << BigInt(intArg(distance) & 63);
  return BigInt.asIntN(64, shifted | (shifted >> 64n));
}

/** Returns the bits rotated right. Only the low 6 bits of the distance are used. */
export function rotateRight(value: bigint, distance: number): bigint {
  return rotateLeft(value, -intArg(distance) & 63);
}

/** Returns the bits of `value` that `mask` selects, packed at the low end. */
export function compress(value: bigint, mask: bigint): bigint {
  const [high, low] = halves(value);
  const [highMask, lowMask] = halves(mask);
  const upper = BigInt(int.compress(high, highMask) >>> 0) << BigInt(int.bitCount(lowMask));
  return BigInt.asIntN(64, upper | BigInt(int.compress(low, lowMask) >>> 0));
}

/** Returns the low bits of `value`, spread to the places that `mask` selects. */
export function expand(value: bigint, mask: bigint): bigint {
  const [, low] = halves(value);
  const [highMask, lowMask] = halves(mask);
  const [, unused] = halves(value >> BigInt(int.bitCount(lowMask)));
  return joined(int.expand(unused, highMask), int.expand(low, lowMask));
}
