// Reads a buffer that is an argument. It may come from another copy of the package, so only its public methods are
// used. That also keeps `ByteBuffer` out of a bundle that has only `CRC32` or `BitSet`.
import type { int } from '@java-numerics/java-lang';
import type { ByteBuffer } from './byte-buffer.js';

export function isBuffer(value: unknown): value is ByteBuffer {
  return typeof (value as Partial<ByteBuffer> | null | undefined)?.hasArray === 'function';
}

/** Returns a range that is known to fit, for reading. Only a read-only buffer is copied. */
export function bytesAt(buffer: ByteBuffer, index: int, length: int): Int8Array {
  if (buffer.hasArray()) {
    const start = buffer.arrayOffset() + index;
    return buffer.array().subarray(start, start + length);
  }
  const copy = new Int8Array(length);
  buffer.get(index, copy);
  return copy;
}

/** Returns the bytes from the position to the limit, and leaves the position where it is. */
export function remainingBytes(buffer: ByteBuffer): Int8Array {
  return bytesAt(buffer, buffer.position(), buffer.remaining());
}

/** Returns how many of their remaining bytes two buffers have in common at the start. */
export function commonLength(a: ByteBuffer, b: ByteBuffer): int {
  const [startOfA, startOfB] = [a.position(), b.position()];
  const most = Math.min(a.remaining(), b.remaining());
  let length = 0;
  while (length < most && a.get(startOfA + length) === b.get(startOfB + length)) length++;
  return length;
}
