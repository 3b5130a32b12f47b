// The CRC-32 of RFC 1952, eight bytes at a step (Kounavis and Berry, "A Systematic Approach to Building High
// Performance Software-based CRC Generators", 2005).
import { ArrayIndexOutOfBoundsException, type int, type long } from '@java-numerics/java-lang';
import { brand, intArg, intBitsArg } from '@java-numerics/java-lang/internal';
import type { ByteBuffer } from './buffer/byte-buffer.js';
import { isBuffer, remainingBytes } from './buffer/reading.js';
import { byteArrayArg, checkRange, rangeOf, type ReadableBytes } from './byte-arrays.js';

/** With its lowest power in the highest bit. */
const POLYNOMIAL = 0xedb88320;
const STEP = 8;

/** Row n has the remainder of each byte that n zero bytes follow. It is filled on first use. */
const remainders = /* @__PURE__ */ new Int32Array(STEP * 256);

function fillRemainders(): void {
  for (let i = 0; i < remainders.length; i++) {
    let remainder = i < 256 ? i : remainders[i - 256];
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
    remainders[i] = remainder;
  }
}

/** Takes the low eight bits of `value`. */
function remainderOf(value: int, zerosAfter: int): int {
  return remainders[zerosAfter * 256 + (value & 0xff)];
}

function withByte(state: int, value: int): int {
  return (state >>> 8) ^ remainderOf(state ^ value, 0);
}

function withBytes(state: int, bytes: Int8Array): int {
  let i = 0;
  for (; i + STEP <= bytes.length; i += STEP) {
    state =
      remainderOf(bytes[i] ^ state, 7) ^
      remainderOf(bytes[i + 1] ^ (state >> 8), 6) ^
      remainderOf(bytes[i + 2] ^ (state >> 16), 5) ^
      remainderOf(bytes[i + 3] ^ (state >> 24), 4) ^
      remainderOf(bytes[i + 4], 3) ^
      remainderOf(bytes[i + 5], 2) ^
      remainderOf(bytes[i + 6], 1) ^
      remainderOf(bytes[i + 7], 0);
  }
  for (; i < bytes.length; i++) state = withByte(state, bytes[i]);
  return state;
}

/**
 * `java.util.zip.CRC32`: the checksum of zip, gzip and PNG.
 *
 * @example
 * const crc = new CRC32();
 * crc.update(getBytes('123456789'));
 * crc.getValue(); // 0xcbf43926n
 */
export class CRC32 {
  static {
    brand(this, 'CRC32', 'java.util.zip');
  }

  /** The checksum so far, with every bit inverted. */
  private state: int = ~0;

  /** Starts with no bytes, whose checksum is 0. */
  constructor() {
    if (remainders[1] === 0) fillRemainders();
  }

  /** Adds one byte: the low eight bits of the value. */
  update(value: int): void;
  /** Adds the whole array. */
  update(bytes: ReadableBytes): void;
  /**
   * Adds a range of the array.
   *
   * @throws ArrayIndexOutOfBoundsException if the range is not within the array.
   */
  update(bytes: ReadableBytes, offset: int, length: int): void;
  /** Adds the remaining bytes of the buffer, and moves its position to the limit. */
  update(buffer: ByteBuffer): void;
  update(source: unknown, offset?: int, length?: int): void {
    const hasRange = arguments.length > 1;
    if (!hasRange && typeof source === 'number') {
      this.state = withByte(this.state, intBitsArg(source));
    } else if (!hasRange && isBuffer(source)) {
      this.state = withBytes(this.state, remainingBytes(source));
      source.position(source.limit());
    } else {
      const array = byteArrayArg(source);
      const start = hasRange ? intArg(offset) : 0;
      const count = hasRange ? intArg(length) : array.length;
      checkRange(start, count, array.length, ArrayIndexOutOfBoundsException);
      this.state = withBytes(this.state, rangeOf(array, start, count));
    }
  }

  /** Returns the checksum of the bytes so far, from 0 to 2^32 - 1. */
  getValue(): long {
    return BigInt(~this.state >>> 0);
  }

  /** Starts again with no bytes. */
  reset(): void {
    this.state = ~0;
  }
}
