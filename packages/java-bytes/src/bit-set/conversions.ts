// Between the words of a bit set and its other forms: bytes, longs, text and the hash code.
import type { int } from '@java-numerics/java-lang';
import { longBitsArg, longFromWords, requireStringLength, typedArrayName } from '@java-numerics/java-lang/internal';
import { newBytes, newWords } from '../allocation.js';
import { isBuffer, remainingBytes } from '../buffer/reading.js';
import { byteArrayArg, rangeOf } from '../byte-arrays.js';
import { countBits, inWholeLongs, lowestBit, wordsFor } from './words.js';

const WORDS_IN_A_PIECE = 256;

function wordsOfBytes(bytes: Int8Array): Int32Array {
  const words = newWords(inWholeLongs(Math.ceil(bytes.length / 4)));
  for (let i = 0; i < bytes.length; i++) words[i >>> 2] |= (bytes[i] & 0xff) << (i * 8);
  return words;
}

function wordsOfLongs(longs: ArrayLike<unknown>): Int32Array {
  const words = newWords(longs.length * 2);
  for (let i = 0; i < longs.length; i++) {
    const value = longBitsArg(longs[i]);
    words[2 * i] = Number(BigInt.asIntN(32, value));
    words[2 * i + 1] = Number(value >> 32n);
  }
  return words;
}

function isLongArray(value: unknown): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return value.some((element) => typeof element === 'bigint');
  return ['BigInt64Array', 'BigUint64Array'].includes(typedArrayName(value));
}

/** Returns new words with the bits of a `byte[]`, a `long[]` or a `ByteBuffer`. */
export function wordsOf(source: unknown): Int32Array {
  if (isBuffer(source)) return wordsOfBytes(remainingBytes(source));
  if (isLongArray(source)) return wordsOfLongs(source);
  const bytes = byteArrayArg(source);
  return wordsOfBytes(rangeOf(bytes, 0, bytes.length));
}

export function bytesOf(words: Int32Array, bitCount: number): Int8Array {
  const bytes = newBytes(Math.ceil(bitCount / 8));
  for (let i = 0; i < bytes.length; i++) bytes[i] = words[i >>> 2] >> (i * 8);
  return bytes;
}

export function longsOf(words: Int32Array, bitCount: number): BigInt64Array {
  const longs = new BigInt64Array(Math.ceil(bitCount / 64));
  for (let i = 0; i < longs.length; i++) longs[i] = longFromWords(words[2 * i + 1], words[2 * i]);
  return longs;
}

/** The Javadoc's hash: 1234, and both halves of each long times its place from 1, all combined by exclusive or. */
export function hashOf(words: Int32Array, used: int): int {
  let hash = 1234;
  for (let i = 0, place = 1; i < used; i += 2, place++) {
    const low = words[i];
    // The product is taken 16 bits at a time, so that each part is exact in a double.
    const carry = Math.floor(((low >>> 16) * place + Math.floor(((low & 0xffff) * place) / 0x10000)) / 0x10000);
    hash ^= Math.imul(low, place) ^ (Math.imul(words[i + 1], place) + carry);
  }
  return hash;
}

/** Each index takes its digits and two more characters: a comma and a space, or the braces. */
function textLength(words: Int32Array, bitCount: number): number {
  let length = 0;
  for (let from = 0, to = 10, digits = 1; from < bitCount; from = to, to *= 10, digits++) {
    length += (digits + 2) * countBits(words, from, Math.min(to, bitCount));
  }
  return length;
}

/** Joins the indexes piece by piece, since one array of them all would outgrow the heap before the text does. */
export function textOf(words: Int32Array, bitCount: number): string {
  requireStringLength(textLength(words, bitCount));
  const pieces: string[] = [];
  for (let start = 0, used = wordsFor(bitCount); start < used; start += WORDS_IN_A_PIECE) {
    const indexes: int[] = [];
    for (let i = start; i < used && i < start + WORDS_IN_A_PIECE; i++) {
      for (let word = words[i]; word !== 0; word &= word - 1) indexes.push(i * 32 + lowestBit(word));
    }
    if (indexes.length > 0) pieces.push(indexes.join(', '));
  }
  return `{${pieces.join(', ')}}`;
}
