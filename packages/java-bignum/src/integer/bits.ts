import { bitCount } from '@java-numerics/java-integer';
import { ArithmeticException } from '@java-numerics/java-lang';
import { intArg } from '@java-numerics/java-lang/internal';
import { areMany, requireDigits } from '../limit.js';
import { abs, bitLength, isShort, LOG10_2, log10Floor, remembered } from './size.js';
import { toWords } from './words.js';

export function signedBitLength(value: bigint): number {
  return bitLength(value < 0n ? ~value : value);
}

function wordsOf(value: bigint): DataView {
  return toWords(value, BigInt.asIntN(64, value) === value ? 1 : (signedBitLength(value) >> 6) + 1);
}

function hash(value: bigint): number {
  const words = wordsOf(abs(value));
  let total = 0;
  for (let at = 0; at < words.byteLength; at += 4) total = (Math.imul(31, total) + words.getInt32(at)) | 0;
  return value < 0n ? -total | 0 : total;
}

function signedBitCount(value: bigint): number {
  const words = wordsOf(value);
  let ones = 0;
  for (let at = 0; at < words.byteLength; at += 4) ones += bitCount(words.getInt32(at));
  return value < 0n ? 8 * words.byteLength - ones : ones;
}

export const hashOf = /* @__PURE__ */ remembered(hash);
export const bitLengthOf = /* @__PURE__ */ remembered(signedBitLength);
export const bitCountOf = /* @__PURE__ */ remembered(signedBitCount);

export function lowInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

export function lowestSetBit(value: bigint): number {
  const low = lowInt(value);
  return low === 0 ? bitLength(value & -value) - 1 : 31 - Math.clz32(low & -low);
}

/** A negative distance shifts right. */
export function shiftLeft(value: bigint, distance: number): bigint {
  if (value === 0n) return value;
  if (distance < 0) return value >> BigInt(-distance);
  if (areMany(distance)) requireDigits(log10Floor(value) + distance * LOG10_2);
  return value << BigInt(distance);
}

/** Taking a value apart costs about as much as this many shifts. */
const SHIFTS_BEFORE_WORDS = 50;

/** For each long value, how often it has been shifted to read a bit, and in the end its words. */
const bitReads = /* @__PURE__ */ new WeakMap<object, number | DataView>();

function wordsIfOftenRead(value: bigint, owner: object): DataView | undefined {
  const reads = bitReads.get(owner) ?? 0;
  if (typeof reads !== 'number') return reads;
  if (reads < SHIFTS_BEFORE_WORDS) bitReads.set(owner, reads + 1);
  else bitReads.set(owner, wordsOf(value));
  return undefined;
}

function requireBitIndex(index: number): void {
  if (intArg(index) < 0) throw new ArithmeticException('Negative bit address');
}

/** A loop over the bits of a long value takes constant time for each. */
export function testBit(value: bigint, owner: object, index: number): boolean {
  requireBitIndex(index);
  if (index < 32) return ((lowInt(value) >> index) & 1) === 1;
  const words = isShort(value) ? undefined : wordsIfOftenRead(value, owner);
  if (!words || index >= 8 * words.byteLength) return ((value >> BigInt(index)) & 1n) === 1n;
  return ((words.getInt8(words.byteLength - 1 - (index >> 3)) >> (index & 7)) & 1) === 1;
}

export function flipBit(value: bigint, index: number): bigint {
  requireBitIndex(index);
  return value ^ shiftLeft(1n, index);
}
