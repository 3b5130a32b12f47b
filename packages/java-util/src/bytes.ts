import type { byte, int } from '@java-numerics/java-lang';
import { nonNull, signedBytes, wrongType } from '@java-numerics/java-lang/internal';

/** What stands for a Java `byte[]`. An unsigned array holds the same bits. */
export type ByteArray = Int8Array | Uint8Array | Uint8ClampedArray | byte[];

/** Returns a `byte[]` argument. The elements of a plain array are not checked. */
export function bytesArg(value: unknown): Int8Array | byte[] {
  const bytes = Array.isArray(value) ? (value as byte[]) : signedBytes(value);
  if (bytes) return bytes;
  throw wrongType(nonNull(value, 'The array'), 'a byte[]', 'pass an Int8Array or a Uint8Array');
}

/** Fills a `byte[]` from words, each from its low byte up. `word` is told how many it gave before. */
export function fillBytes(array: unknown, word: (index: int) => int): void {
  const bytes = bytesArg(array);
  for (let i = 0, bits = 0; i < bytes.length; i++, bits >>= 8) {
    if (i % 4 === 0) bits = word(i / 4);
    bytes[i] = (bits << 24) >> 24;
  }
}
