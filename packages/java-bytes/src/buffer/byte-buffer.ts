// Overloads are told apart by the number of arguments, and never by a missing one. Otherwise `putInt(4, values[i])`
// with an `i` out of range would quietly write a 4.
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  UnsupportedOperationException,
  type byte,
  type char,
  type double,
  type float,
  type int,
  type long,
  type short,
} from '@java-numerics/java-lang';
import {
  brand,
  byteBitsArg,
  charArg,
  doubleArg,
  floatArg,
  instanceArg,
  intArg,
  intBitsArg,
  longBitsArg,
  shortBitsArg,
  wrongType,
} from '@java-numerics/java-lang/internal';
import { newBytes } from '../allocation.js';
import {
  byteArrayArg,
  checkRange,
  rangeOf,
  type ReadableBytes,
  type TypedBytes,
  type WritableBytes,
} from '../byte-arrays.js';
import { ByteOrder } from './byte-order.js';
import { Cursor } from './cursor.js';
import { ReadOnlyBufferException } from './exceptions.js';
import { bytesAt, commonLength, isBuffer, remainingBytes } from './reading.js';

// An engine may write any NaN's bits, and these are the ones of Java's constants.
const FLOAT_NAN = 0x7fc00000;
const DOUBLE_NAN = 0x7ff8000000000000n;

function bufferArg(value: unknown): ByteBuffer {
  return instanceArg<ByteBuffer>(value, ByteBuffer as never, 'ByteBuffer', () => 'make one with ByteBuffer.wrap()');
}

function checkUnitSize(unitSize: int): void {
  if (unitSize < 1 || (unitSize & (unitSize - 1)) !== 0) {
    throw new IllegalArgumentException(`Unit size not a power of two: ${unitSize}`);
  }
  if (unitSize > 1)
    throw new UnsupportedOperationException(`Unit size unsupported for non-direct buffers: ${unitSize}`);
}

/** Returns the offset and the length that follow an array among the arguments, or else those of the whole array. */
function rangeArgs(array: unknown, range: unknown[]): [offset: int, length: int] {
  return range.length === 0 ? [0, byteArrayArg(array).length] : [intArg(range[0]), intArg(range[1])];
}

/**
 * `java.nio.ByteBuffer`, on the heap. A relative read or write is at the position, and moves it. An absolute one takes
 * an index first, and leaves the position alone. A call that throws changes nothing.
 *
 * - Past the limit, a relative read throws a `BufferUnderflowException`, a relative write a `BufferOverflowException`,
 *   and an absolute one an `IndexOutOfBoundsException`.
 * - Any write to a read-only buffer throws a `ReadOnlyBufferException`.
 * - An integer that is written is a bit pattern, so it may be spelt unsigned: `putInt(0xcafebabe)`.
 *
 * @example ByteBuffer.allocate(4).putFloat(0.1).array().join() // '61,-52,-52,-51'
 */
export class ByteBuffer extends Cursor {
  static {
    brand(this, 'ByteBuffer', 'java.nio');
  }

  /**
   * Returns a buffer of `capacity` zeros.
   *
   * @throws IllegalArgumentException if the capacity is negative.
   */
  static allocate(capacity: int): ByteBuffer {
    if (intArg(capacity) < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
    return new ByteBuffer(newBytes(capacity), 0, capacity, true);
  }

  /** Returns a buffer that shares the array's memory. A plain array has none to share, and gets a `TypeError`. */
  static wrap(array: TypedBytes): ByteBuffer;
  /**
   * Returns a buffer over the whole array, whose position and limit are the ends of the range.
   *
   * @throws IndexOutOfBoundsException if the range is not within the array.
   */
  static wrap(array: TypedBytes, offset: int, length: int): ByteBuffer;
  static wrap(array: unknown, ...range: unknown[]): ByteBuffer {
    const bytes = byteArrayArg(array);
    if (Array.isArray(bytes)) {
      throw wrongType(bytes, 'a typed array', 'a buffer shares its memory, so make one with Int8Array.from()');
    }
    const [offset, length] = rangeArgs(bytes, range);
    checkRange(offset, length, bytes.length, IndexOutOfBoundsException);
    return new ByteBuffer(bytes, 0, bytes.length, true).limit(offset + length).position(offset);
  }

  // `declare` spares these a first value of `undefined`, after which engines would check their types at every use.
  /** The whole array, of which a slice sees the part from `offset` on. */
  declare private readonly backing: Int8Array;
  declare private readonly offset: int;
  /** The buffer's own part. */
  declare private readonly view: DataView;
  declare private readonly isWritable: boolean;
  private isLittleEndian = false;

  private constructor(backing: Int8Array, offset: int, capacity: int, isWritable: boolean) {
    super();
    this.backing = backing;
    this.offset = offset;
    this.view = new DataView(backing.buffer, backing.byteOffset + offset, capacity);
    this.isWritable = isWritable;
    this.end = capacity | 0;
  }

  /** Returns how many bytes the buffer has, whatever its limit. */
  capacity(): int {
    return this.view.byteLength;
  }

  /** Returns the order in which the bytes of a number are read and written. */
  order(): ByteOrder;
  /** Sets the order. As in Java, `null` is little-endian. */
  order(order: ByteOrder | null): ByteBuffer;
  order(order?: unknown): ByteOrder | ByteBuffer {
    if (arguments.length === 0) return this.isLittleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    if (order != null && !(order instanceof ByteOrder)) {
      throw wrongType(order, 'a ByteOrder', 'pass ByteOrder.BIG_ENDIAN or ByteOrder.LITTLE_ENDIAN');
    }
    this.isLittleEndian = order?.toString() !== 'BIG_ENDIAN';
    return this;
  }

  /** Reads a byte, from -128 to 127: at the position, or at `index`. */
  get(index?: int): byte;
  /** Fills the array with the next bytes. */
  get(destination: WritableBytes): ByteBuffer;
  /**
   * Fills a range of the array with the next bytes.
   *
   * @throws IndexOutOfBoundsException if the range is not within the array.
   */
  get(destination: WritableBytes, offset: int, length: int): ByteBuffer;
  /** Fills the array with the bytes from `index` on. */
  get(index: int, destination: WritableBytes): ByteBuffer;
  /** Fills a range of the array with the bytes from `index` on. */
  get(index: int, destination: WritableBytes, offset: int, length: int): ByteBuffer;
  get(first?: unknown, second?: unknown, third?: unknown, fourth?: unknown): byte | ByteBuffer {
    const count = arguments.length;
    if (count === 0 || (count === 1 && typeof first === 'number')) {
      return this.view.getInt8(this.placeToRead(count > 0, first, 1));
    }
    if (count % 2 === 1) return this.getArray(undefined, first, count === 1 ? [] : [second, third]);
    return this.getArray(intArg(first), second, count === 2 ? [] : [third, fourth]);
  }

  /** Reads two bytes as a `char`: at the position, or at `index`. */
  getChar(index?: int): char {
    const place = this.placeToRead(arguments.length > 0, index, 2);
    return String.fromCharCode(this.view.getUint16(place, this.isLittleEndian));
  }

  /** Reads two bytes as a `short`: at the position, or at `index`. */
  getShort(index?: int): short {
    return this.view.getInt16(this.placeToRead(arguments.length > 0, index, 2), this.isLittleEndian);
  }

  /** Reads four bytes as an `int`: at the position, or at `index`. */
  getInt(index?: int): int {
    return this.view.getInt32(this.placeToRead(arguments.length > 0, index, 4), this.isLittleEndian);
  }

  /** Reads eight bytes as a `long`: at the position, or at `index`. */
  getLong(index?: int): long {
    return this.view.getBigInt64(this.placeToRead(arguments.length > 0, index, 8), this.isLittleEndian);
  }

  /** Reads four bytes as a `float`: at the position, or at `index`. */
  getFloat(index?: int): float {
    return this.view.getFloat32(this.placeToRead(arguments.length > 0, index, 4), this.isLittleEndian);
  }

  /** Reads eight bytes as a `double`: at the position, or at `index`. */
  getDouble(index?: int): double {
    return this.view.getFloat64(this.placeToRead(arguments.length > 0, index, 8), this.isLittleEndian);
  }

  /** Writes a byte at the position. */
  put(value: byte): ByteBuffer;
  /** Writes a byte at `index`. */
  put(index: int, value: byte): ByteBuffer;
  /** Writes the whole array at the position. */
  put(source: ReadableBytes): ByteBuffer;
  /**
   * Writes a range of the array at the position.
   *
   * @throws IndexOutOfBoundsException if the range is not within the array.
   */
  put(source: ReadableBytes, offset: int, length: int): ByteBuffer;
  /** Writes the whole array at `index`. */
  put(index: int, source: ReadableBytes): ByteBuffer;
  /** Writes a range of an array or of another buffer at `index`. Neither buffer's position moves. */
  put(index: int, source: ReadableBytes | ByteBuffer, offset: int, length: int): ByteBuffer;
  /**
   * Writes the remaining bytes of another buffer at the position. Both positions move.
   *
   * @throws IllegalArgumentException if the source is this buffer.
   */
  put(source: ByteBuffer): ByteBuffer;
  put(first: unknown, second?: unknown, third?: unknown, fourth?: unknown): ByteBuffer {
    const count = arguments.length;
    const isAbsolute = count % 2 === 0;
    const source = isAbsolute ? second : first;
    if (count <= 2 && typeof source !== 'object') {
      const value = byteBitsArg(source);
      this.view.setInt8(this.placeToWrite(isAbsolute, first, 1), value);
      return this;
    }
    if (isAbsolute) return this.putRange(intArg(first), source, count === 2 ? [] : [third, fourth]);
    if (count === 1 && isBuffer(source)) return this.putRemaining(source);
    return this.putRange(undefined, source, count === 1 ? [] : [second, third]);
  }

  /** Writes a `char` as two bytes at the position. */
  putChar(value: char): ByteBuffer;
  /** Writes a `char` as two bytes at `index`. */
  putChar(index: int, value: char): ByteBuffer;
  putChar(first: unknown, second?: unknown): ByteBuffer {
    const isAbsolute = arguments.length > 1;
    const value = charArg(isAbsolute ? second : first);
    this.view.setUint16(this.placeToWrite(isAbsolute, first, 2), value, this.isLittleEndian);
    return this;
  }

  /** Writes a `short` as two bytes at the position. */
  putShort(value: short): ByteBuffer;
  /** Writes a `short` as two bytes at `index`. */
  putShort(index: int, value: short): ByteBuffer;
  putShort(first: unknown, second?: unknown): ByteBuffer {
    const isAbsolute = arguments.length > 1;
    const value = shortBitsArg(isAbsolute ? second : first);
    this.view.setInt16(this.placeToWrite(isAbsolute, first, 2), value, this.isLittleEndian);
    return this;
  }

  /** Writes an `int` as four bytes at the position. */
  putInt(value: int): ByteBuffer;
  /** Writes an `int` as four bytes at `index`. */
  putInt(index: int, value: int): ByteBuffer;
  putInt(first: unknown, second?: unknown): ByteBuffer {
    const isAbsolute = arguments.length > 1;
    const value = intBitsArg(isAbsolute ? second : first);
    this.view.setInt32(this.placeToWrite(isAbsolute, first, 4), value, this.isLittleEndian);
    return this;
  }

  /** Writes a `long` as eight bytes at the position. */
  putLong(value: long | int): ByteBuffer;
  /** Writes a `long` as eight bytes at `index`. */
  putLong(index: int, value: long | int): ByteBuffer;
  putLong(first: unknown, second?: unknown): ByteBuffer {
    const isAbsolute = arguments.length > 1;
    const value = longBitsArg(isAbsolute ? second : first);
    this.view.setBigInt64(this.placeToWrite(isAbsolute, first, 8), value, this.isLittleEndian);
    return this;
  }

  /** Writes a `float` as four bytes at the position. Every NaN is written as `Float.NaN`. */
  putFloat(value: float): ByteBuffer;
  /** Writes a `float` as four bytes at `index`. */
  putFloat(index: int, value: float): ByteBuffer;
  putFloat(first: unknown, second?: unknown): ByteBuffer {
    const isAbsolute = arguments.length > 1;
    const value = floatArg(isAbsolute ? second : first);
    const place = this.placeToWrite(isAbsolute, first, 4);
    if (value === value) this.view.setFloat32(place, value, this.isLittleEndian);
    else this.view.setInt32(place, FLOAT_NAN, this.isLittleEndian);
    return this;
  }

  /** Writes a `double` as eight bytes at the position. Every NaN is written as `Double.NaN`. */
  putDouble(value: double): ByteBuffer;
  /** Writes a `double` as eight bytes at `index`. */
  putDouble(index: int, value: double): ByteBuffer;
  putDouble(first: unknown, second?: unknown): ByteBuffer {
    const isAbsolute = arguments.length > 1;
    const given = isAbsolute ? second : first;
    const value = typeof given === 'number' ? given : doubleArg(given);
    const place = this.placeToWrite(isAbsolute, first, 8);
    if (value === value) this.view.setFloat64(place, value, this.isLittleEndian);
    else this.view.setBigInt64(place, DOUBLE_NAN, this.isLittleEndian);
    return this;
  }

  /** Moves the remaining bytes to the start, and makes the rest of the buffer ready for writing after them. */
  compact(): ByteBuffer {
    this.checkWritable();
    const kept = this.remaining();
    this.backing.copyWithin(this.offset, this.offset + this.at, this.offset + this.end);
    return this.clear().position(kept);
  }

  /** Returns a buffer over the remaining bytes, which it shares. It is big-endian, whatever this one is. */
  slice(): ByteBuffer;
  /**
   * Returns a big-endian buffer over a range of the bytes, which it shares.
   *
   * @throws IndexOutOfBoundsException if the range passes the limit.
   */
  slice(index: int, length: int): ByteBuffer;
  slice(...range: unknown[]): ByteBuffer {
    const [index, length] = range.length === 0 ? [this.at, this.remaining()] : [intArg(range[0]), intArg(range[1])];
    checkRange(index, length, this.end, IndexOutOfBoundsException);
    return new ByteBuffer(this.backing, this.offset + index, length, this.isWritable);
  }

  /** Returns a buffer that shares the bytes, and starts with this position, limit and mark. It is big-endian. */
  duplicate(): ByteBuffer {
    return this.twin(this.isWritable);
  }

  /** As `duplicate`, but the result refuses every write. It still sees those of this buffer. */
  asReadOnlyBuffer(): ByteBuffer {
    return this.twin(false);
  }

  /**
   * Returns `slice()` for a unit of one byte, the only one that Java can align on the heap.
   *
   * @throws IllegalArgumentException if the unit is no power of two.
   * @throws UnsupportedOperationException for any larger unit.
   */
  alignedSlice(unitSize: int): ByteBuffer {
    checkUnitSize(intArg(unitSize));
    return this.slice();
  }

  /**
   * Returns 0 for a unit of one byte, the only one that Java can align on the heap.
   *
   * @throws IllegalArgumentException if the index is negative, or the unit is no power of two.
   * @throws UnsupportedOperationException for any larger unit.
   */
  alignmentOffset(index: int, unitSize: int): int {
    if (intArg(index) < 0) throw new IllegalArgumentException(`Index less than zero: ${index}`);
    checkUnitSize(intArg(unitSize));
    return 0;
  }

  /** Returns whether `array` may be called, which is so unless the buffer is read-only. */
  hasArray(): boolean {
    return this.isWritable;
  }

  /**
   * Returns the whole array behind the buffer, and not a copy. For a wrapped `Uint8Array`, it is a signed view of that.
   *
   * @throws ReadOnlyBufferException if the buffer is read-only.
   */
  array(): Int8Array {
    this.checkWritable();
    return this.backing;
  }

  /**
   * Returns where the buffer's first byte lies in `array()`.
   *
   * @throws ReadOnlyBufferException if the buffer is read-only.
   */
  arrayOffset(): int {
    this.checkWritable();
    return this.offset;
  }

  /** Returns whether the buffer refuses writes. */
  isReadOnly(): boolean {
    return !this.isWritable;
  }

  /** Returns `false`: every buffer here is on the heap. */
  isDirect(): boolean {
    return false;
  }

  /** Returns how far from the position the remaining bytes of the two first differ or end, or -1 if they are equal. */
  mismatch(other: ByteBuffer): int {
    const length = commonLength(this, bufferArg(other));
    return length === this.remaining() && length === other.remaining() ? -1 : length;
  }

  /** Returns the difference of the first remaining bytes that differ, taken as signed, or else of how many remain. */
  compareTo(other: ByteBuffer): int {
    const length = commonLength(this, bufferArg(other));
    if (length === this.remaining() || length === other.remaining()) return this.remaining() - other.remaining();
    return this.get(this.at + length) - other.get(other.position() + length);
  }

  /** Returns whether the other is a buffer with the same remaining bytes. */
  equals(other: unknown): boolean {
    return other instanceof ByteBuffer && other.remaining() === this.remaining() && this.mismatch(other) < 0;
  }

  /** Returns Java's hash code of the remaining bytes. */
  hashCode(): int {
    let hash = 1;
    for (let i = this.end - 1; i >= this.at; i--) hash = (Math.imul(hash, 31) + this.view.getInt8(i)) | 0;
    return hash;
  }

  /** Returns a text such as `java.nio.HeapByteBuffer[pos=0 lim=8 cap=8]`. */
  override toString(): string {
    const className = this.isWritable ? 'HeapByteBuffer' : 'HeapByteBufferR';
    return `java.nio.${className}[pos=${this.at} lim=${this.end} cap=${this.capacity()}]`;
  }

  private twin(isWritable: boolean): ByteBuffer {
    const twin = new ByteBuffer(this.backing, this.offset, this.capacity(), isWritable);
    twin.end = this.end;
    twin.at = this.at;
    twin.marked = this.marked;
    return twin;
  }

  private checkWritable(): void {
    if (!this.isWritable) throw new ReadOnlyBufferException();
  }

  private placeToRead(isAbsolute: boolean, index: unknown, width: int): int {
    return isAbsolute ? this.indexArg(index, width) : this.advanceToRead(width);
  }

  private placeToWrite(isAbsolute: boolean, index: unknown, width: int): int {
    this.checkWritable();
    return isAbsolute ? this.indexArg(index, width) : this.advanceToWrite(width);
  }

  // Where several things are wrong with a bulk call, the order of these checks decides which exception Java throws.

  private getArray(index: int | undefined, destination: unknown, range: unknown[]): ByteBuffer {
    const [offset, length] = rangeArgs(destination, range);
    if (index !== undefined) checkRange(index, length, this.end, IndexOutOfBoundsException);
    const array = byteArrayArg(destination);
    checkRange(offset, length, array.length, IndexOutOfBoundsException);
    const bytes = rangeOf(this.backing, this.offset + (index ?? this.advanceToRead(length)), length);
    if (Array.isArray(array)) bytes.forEach((value, i) => (array[offset + i] = value));
    else array.set(bytes, offset);
    return this;
  }

  private putRange(index: int | undefined, source: unknown, range: unknown[]): ByteBuffer {
    const [offset, length] = rangeArgs(source, range);
    this.checkWritable();
    if (index !== undefined) checkRange(index, length, this.end, IndexOutOfBoundsException);
    const from = index !== undefined && isBuffer(source) ? source : byteArrayArg(source);
    checkRange(offset, length, isBuffer(from) ? from.limit() : from.length, IndexOutOfBoundsException);
    const bytes = isBuffer(from) ? bytesAt(from, offset, length) : rangeOf(from, offset, length);
    this.backing.set(bytes, this.offset + (index ?? this.advanceToWrite(length)));
    return this;
  }

  private putRemaining(source: ByteBuffer): ByteBuffer {
    this.checkWritable();
    if (source === this) throw new IllegalArgumentException('The source buffer is this buffer');
    const place = this.advanceToWrite(source.remaining());
    this.backing.set(remainingBytes(source), this.offset + place);
    source.position(source.limit());
    return this;
  }
}
