// Bits in an array of 32-bit words, lowest first. Java's words are longs, which would cost a bigint at every use.
import type { int } from '@java-numerics/java-lang';

/** Returns how many words it takes to hold the bits below `bitCount`. */
export function wordsFor(bitCount: number): int {
  return (bitCount + 31) >>> 5;
}

/** Returns the count of words that fill whole longs. */
export function inWholeLongs(wordCount: int): int {
  return wordCount + (wordCount & 1);
}

/** Returns the bits of the word at `index` that lie in a range, which must reach into it. */
export function maskOf(index: int, from: int, to: number): int {
  const low = index === from >>> 5 ? -1 << from : -1;
  return index === to >>> 5 ? low & ~(-1 << to) : low;
}

export function lowestBit(word: int): int {
  return 31 - Math.clz32(word & -word);
}

export function highestBit(word: int): int {
  return 31 - Math.clz32(word);
}

/** Adds up neighbouring bits, then pairs, then nibbles (Warren, "Hacker's Delight", section 5-1). */
function bitsIn(word: int): int {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Returns how many bits are set in a range within the words. */
export function countBits(words: Int32Array, from: int, to: number): number {
  let count = 0;
  for (let i = from >>> 5, end = wordsFor(to); i < end; i++) count += bitsIn(words[i] & maskOf(i, from, to));
  return count;
}

/** Returns the first bit from `from` on that differs from those of `background`, 0 or -1, in `used` words; or -1. */
export function nextBit(words: Int32Array, used: int, from: int, background: int): int {
  for (let i = from >>> 5, mask = -1 << from; i < used; i++, mask = -1) {
    const word = (words[i] ^ background) & mask;
    if (word !== 0) return i * 32 + lowestBit(word);
  }
  return -1;
}

/** Returns the last bit up to `from`, which is within the words, that differs from those of `background`; or -1. */
export function previousBit(words: Int32Array, from: int, background: int): int {
  for (let i = from >> 5, mask = -1 >>> (31 - (from & 31)); i >= 0; i--, mask = -1) {
    const word = (words[i] ^ background) & mask;
    if (word !== 0) return i * 32 + highestBit(word);
  }
  return -1;
}

/** Returns the 32 bits from `from` on, which is within the words. */
export function wordFrom(words: Int32Array, from: int): int {
  const index = from >>> 5;
  const isAligned = (from & 31) === 0;
  const above = isAligned || index + 1 === words.length ? 0 : words[index + 1] << -from;
  return (words[index] >>> from) | above;
}
