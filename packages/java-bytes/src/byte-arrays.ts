// How a JavaScript array stands for a Java `byte[]`.
import type { byte, int, IndexOutOfBoundsException } from '@java-numerics/java-lang';
import { byteBitsArg, nonNull, signedBytes, wrongType } from '@java-numerics/java-lang/internal';
import { checkByteCount } from './allocation.js';

/** A typed array that stands for a Java `byte[]`. An unsigned one holds the same bits. */
export type TypedBytes = Int8Array | Uint8Array | Uint8ClampedArray;

/** What stands for a Java `byte[]` that is only read. */
export type ReadableBytes = TypedBytes | readonly byte[];

/** What stands for a Java `byte[]` that is filled. */
export type WritableBytes = TypedBytes | byte[];

/** Returns a `byte[]` argument: a plain array as it is, and a typed one as signed bytes over the same memory. */
export function byteArrayArg(value: unknown): Int8Array | byte[] {
  if (Array.isArray(value)) return value as byte[];
  const bytes = signedBytes(value);
  if (!bytes) throw wrongType(nonNull(value, 'The array'), 'a byte[]', 'pass an Int8Array or a Uint8Array');
  checkByteCount(bytes.length);
  return bytes;
}

/** Throws unless `length` bytes from `offset` lie within `size`. Java's classes differ in the exception. */
export function checkRange(offset: int, length: int, size: int, Refusal: typeof IndexOutOfBoundsException): void {
  if (offset < 0 || length < 0 || offset + length > size) {
    throw new Refusal(`Range [${offset}, ${offset} + ${length}) out of bounds for length ${size}`);
  }
}

/** Returns a range that is known to fit, for reading. Only a plain array is copied, and its elements checked. */
export function rangeOf(array: Int8Array | byte[], offset: int, length: int): Int8Array {
  if (Array.isArray(array)) return Int8Array.from(array.slice(offset, offset + length), byteBitsArg);
  return length === array.length ? array : array.subarray(offset, offset + length);
}
