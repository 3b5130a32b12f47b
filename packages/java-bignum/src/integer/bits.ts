import { bitCount } from '@java-numerics/java-integer';
import { ArithmeticException } from '@java-numerics/java-lang';
import { bitLength, intArg } from '@java-numerics/java-lang/internal';
import { abs, LOG10_2, log10Floor, requireDigits } from '../limit.js';

/** Folds the 32-bit words of a magnitude, from the most significant. */
function foldWords(magnitude: bigint, step: (total: number, word: number) => number): number {
  const hex = magnitude.toString(16);
  let total = 0;
  for (let end = hex.length % 8 || 8; end <= hex.length; end += 8) {
    total = step(total, parseInt(hex.slice(Math.max(end - 8, 0), end), 16));
  }
  return total;
}

export function hashOf(value: bigint): number {
  const hash = foldWords(abs(value), (total, word) => (Math.imul(31, total) + word) | 0);
  return value < 0n ? -hash | 0 : hash;
}

export function signedBitLength(value: bigint): number {
  return bitLength(value < 0n ? ~value : value);
}

export function signedBitCount(value: bigint): number {
  return foldWords(value < 0n ? ~value : value, (total, word) => total + bitCount(word));
}

export function lowestSetBit(value: bigint): number {
  return bitLength(value & -value) - 1;
}

/** A negative distance shifts right. */
export function shiftLeft(value: bigint, distance: number): bigint {
  if (value === 0n) return value;
  if (distance < 0) return value >> BigInt(-distance);
  if (distance > 64) requireDigits(log10Floor(value) + distance * LOG10_2);
  return value << BigInt(distance);
}

export function testBit(value: bigint, index: number): boolean {
  if (intArg(index) < 0) throw new ArithmeticException('Negative bit address');
  return ((value >> BigInt(index)) & 1n) === 1n;
}

export function withBit(value: bigint, index: number, isSet: boolean): bigint {
  return testBit(value, index) === isSet ? value : value ^ shiftLeft(1n, index);
}
