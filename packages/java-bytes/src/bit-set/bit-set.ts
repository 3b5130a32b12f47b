import { IndexOutOfBoundsException, NegativeArraySizeException, type int, type long } from '@java-numerics/java-lang';
import { booleanArg, brand, instanceArg, intArg } from '@java-numerics/java-lang/internal';
import { newWords } from '../allocation.js';
import type { ByteBuffer } from '../buffer/byte-buffer.js';
import type { ReadableBytes } from '../byte-arrays.js';
import { bytesOf, hashOf, longsOf, textOf, wordsOf } from './conversions.js';
import { countBits, highestBit, inWholeLongs, maskOf, nextBit, previousBit, wordFrom, wordsFor } from './words.js';

/** The words among which a search looks for a bit that stands out. */
const ALL_CLEAR = 0;
const ALL_SET = -1;

function indexArg(value: unknown, name: string, least = 0): int {
  const index = intArg(value);
  if (index < least) throw new IndexOutOfBoundsException(`${name} < ${least}: ${index}`);
  return index;
}

function checkRange(from: unknown, to: unknown): void {
  if (indexArg(from, 'fromIndex') > indexArg(to, 'toIndex')) {
    throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
  }
}

/** The words of a set from another copy of the package are not ours to read, so that one is copied. */
function setArg(value: unknown): BitSet {
  if (Object.prototype.isPrototypeOf.call(BitSet.prototype, value as object)) return value as BitSet;
  return BitSet.valueOf(instanceArg<BitSet>(value, BitSet, 'BitSet').toByteArray());
}

/**
 * `java.util.BitSet`: a row of bits that grows as they are set. A range includes its first index and not its last.
 * A negative index, or a range that runs backwards, gets an `IndexOutOfBoundsException`.
 *
 * @example BitSet.valueOf(Int8Array.of(5, 1)).nextSetBit(3) // 8
 */
export class BitSet {
  static {
    brand(this, 'BitSet', 'java.util');
  }

  /** Returns a set with the bits of the bytes, each from its lowest bit up. */
  static valueOf(bytes: ReadableBytes): BitSet;
  /** Returns a set with the bits of the longs. A plain array needs a `bigint` in it, or it is taken for bytes. */
  static valueOf(longs: BigInt64Array | readonly long[]): BitSet;
  /** Returns a set with the bits of the remaining bytes. The buffer's position stays. */
  static valueOf(buffer: ByteBuffer): BitSet;
  static valueOf(source: unknown): BitSet {
    const set = new BitSet();
    set.words = wordsOf(source);
    set.shrinkFrom(set.words.length);
    set.releaseRoom();
    return set;
  }

  /** Always whole longs, and as many as Java would hold, since `size` shows that. */
  private words: Int32Array;
  /** How many words there are up to the last one with a set bit. */
  private used: int = 0;
  /** Whether the room is still what was asked for, which `clone` then keeps. */
  private hasChosenSize: boolean;

  /**
   * Makes an empty set, with room for `bitCount` bits or for 64.
   *
   * @throws NegativeArraySizeException if the count is negative.
   */
  constructor(bitCount?: int) {
    this.hasChosenSize = bitCount !== undefined;
    const room = this.hasChosenSize ? intArg(bitCount) : 64;
    if (room < 0) throw new NegativeArraySizeException(`nbits < 0: ${room}`);
    this.words = newWords(inWholeLongs(wordsFor(room)));
  }

  /** Returns whether the bit is set. */
  get(bitIndex: int): boolean;
  /** Returns a new set with the bits of the range, moved down to start at 0. */
  get(fromIndex: int, toIndex: int): BitSet;
  get(from: int, to?: int): boolean | BitSet {
    if (arguments.length > 1) return this.getRange(from, to as int);
    const index = indexArg(from, 'bitIndex') >>> 5;
    return index < this.used && (this.words[index] & (1 << from)) !== 0;
  }

  /** Sets the bit, or gives it the value. */
  set(bitIndex: int, value?: boolean): void;
  /** Sets the bits of the range, or gives them the value. */
  set(fromIndex: int, toIndex: int, value?: boolean): void;
  set(from: int, second?: unknown, third?: unknown): void {
    const count = arguments.length;
    if (count === 1 || (count === 2 && typeof second === 'boolean')) {
      if (second === false) return this.clear(from);
      const index = indexArg(from, 'bitIndex') >>> 5;
      this.growTo(index + 1);
      this.words[index] |= 1 << from;
    } else if (count === 2 || booleanArg(third)) {
      this.setRange(from, second as int);
    } else {
      this.clearRange(from, second as int);
    }
  }

  /** Clears every bit, or the one at `bitIndex`. */
  clear(bitIndex?: int): void;
  /** Clears the bits of the range. */
  clear(fromIndex: int, toIndex: int): void;
  clear(from?: int, to?: int): void {
    if (arguments.length > 1) return this.clearRange(from as int, to as int);
    if (arguments.length === 0) {
      this.words.fill(0, 0, this.used);
      this.used = 0;
      return;
    }
    const bit = indexArg(from, 'bitIndex');
    if (bit >>> 5 < this.used) this.words[bit >>> 5] &= ~(1 << bit);
    this.shrinkFrom(this.used);
  }

  /** Inverts the bit. */
  flip(bitIndex: int): void;
  /** Inverts the bits of the range. */
  flip(fromIndex: int, toIndex: int): void;
  flip(from: int, to?: int): void {
    if (arguments.length > 1) checkRange(from, to);
    const end = to ?? indexArg(from, 'bitIndex') + 1;
    if (from === end) return;
    const count = wordsFor(end);
    this.growTo(count);
    for (let i = from >>> 5; i < count; i++) this.words[i] ^= maskOf(i, from, end);
    this.shrinkFrom(this.used);
  }

  /** Keeps only the bits that the other set has too. */
  and(other: BitSet): void {
    const { words, used } = setArg(other);
    for (let i = 0; i < this.used; i++) this.words[i] &= i < used ? words[i] : 0;
    this.shrinkFrom(this.used);
  }

  /** Clears the bits that the other set has. */
  andNot(other: BitSet): void {
    const { words, used } = setArg(other);
    for (let i = 0; i < this.used && i < used; i++) this.words[i] &= ~words[i];
    this.shrinkFrom(this.used);
  }

  /** Sets the bits that the other set has. */
  or(other: BitSet): void {
    const { words, used } = setArg(other);
    this.growTo(used);
    for (let i = 0; i < used; i++) this.words[i] |= words[i];
  }

  /** Inverts the bits that the other set has. */
  xor(other: BitSet): void {
    const { words, used } = setArg(other);
    this.growTo(used);
    for (let i = 0; i < used; i++) this.words[i] ^= words[i];
    this.shrinkFrom(this.used);
  }

  /** Returns whether some bit is set in both. */
  intersects(other: BitSet): boolean {
    const { words, used } = setArg(other);
    for (let i = 0; i < this.used && i < used; i++) {
      if ((this.words[i] & words[i]) !== 0) return true;
    }
    return false;
  }

  /** Returns the first set bit from `fromIndex` on, or -1. */
  nextSetBit(fromIndex: int): int {
    return nextBit(this.words, this.used, indexArg(fromIndex, 'fromIndex'), ALL_CLEAR);
  }

  /** Returns the first clear bit from `fromIndex` on. */
  nextClearBit(fromIndex: int): int {
    const found = nextBit(this.words, this.used, indexArg(fromIndex, 'fromIndex'), ALL_SET);
    return found >= 0 ? found : Math.max(fromIndex, this.used * 32) | 0;
  }

  /** Returns the last set bit up to `fromIndex`, or -1. The index may be -1 too. */
  previousSetBit(fromIndex: int): int {
    return previousBit(this.words, Math.min(indexArg(fromIndex, 'fromIndex', -1), this.used * 32 - 1), ALL_CLEAR);
  }

  /** Returns the last clear bit up to `fromIndex`, or -1. The index may be -1 too. */
  previousClearBit(fromIndex: int): int {
    const from = indexArg(fromIndex, 'fromIndex', -1);
    return from >= this.used * 32 ? from : previousBit(this.words, from, ALL_SET);
  }

  /** Returns an iterator over the indexes of the set bits, from the lowest. */
  *stream(): Generator<int> {
    for (let index = -1; (index = nextBit(this.words, this.used, index + 1, ALL_CLEAR)) >= 0;) yield index;
  }

  /** Returns how many bits are set. */
  cardinality(): int {
    return countBits(this.words, 0, this.used * 32) | 0;
  }

  /** Returns whether no bit is set. */
  isEmpty(): boolean {
    return this.used === 0;
  }

  /** Returns the index of the highest set bit plus one, or 0. */
  length(): int {
    return this.bitCount() | 0;
  }

  /** Returns how many bits Java would have room for. It is a multiple of 64, and at least doubles when it grows. */
  size(): int {
    return (this.words.length * 32) | 0;
  }

  /** Returns the bytes up to the last one with a set bit, lowest first. */
  toByteArray(): Int8Array {
    return bytesOf(this.words, this.bitCount());
  }

  /** Returns the longs up to the last one with a set bit, lowest first. */
  toLongArray(): BigInt64Array {
    return longsOf(this.words, this.bitCount());
  }

  /** Returns a copy. As in Java, both then have the least `size`, unless this one still has the size it was given. */
  clone(): BitSet {
    if (!this.hasChosenSize) this.releaseRoom();
    const copy = Object.assign(Object.create(Object.getPrototypeOf(this) as object) as BitSet, this) as BitSet;
    copy.words = this.words.slice();
    return copy;
  }

  /** Returns whether the other is a `BitSet` with the same bits, whatever its `size`. */
  equals(other: unknown): boolean {
    if (!(other instanceof BitSet)) return false;
    const { words, used } = setArg(other);
    let same = 0;
    while (same < used && same < this.used && words[same] === this.words[same]) same++;
    return same === used && same === this.used;
  }

  /** Returns the hash code that Java's documentation specifies. */
  hashCode(): int {
    return hashOf(this.words, this.used);
  }

  /** Returns the indexes of the set bits, such as `{2, 4, 10}`. */
  toString(): string {
    return textOf(this.words, this.bitCount());
  }

  /** As `length`, but with bit 2^31 - 1 set it does not overflow. */
  private bitCount(): number {
    return this.used === 0 ? 0 : (this.used - 1) * 32 + highestBit(this.words[this.used - 1]) + 1;
  }

  private getRange(from: int, to: int): BitSet {
    checkRange(from, to);
    const count = Math.max(Math.min(to, this.length()) - from, 0);
    const part = new BitSet(count);
    const wordCount = wordsFor(count);
    for (let i = 0; i < wordCount; i++) part.words[i] = wordFrom(this.words, from + i * 32) & maskOf(i, 0, count);
    part.shrinkFrom(wordCount);
    return part;
  }

  private setRange(from: int, to: int): void {
    checkRange(from, to);
    if (from === to) return;
    const count = wordsFor(to);
    this.growTo(count);
    for (let i = from >>> 5; i < count; i++) this.words[i] |= maskOf(i, from, to);
  }

  private clearRange(from: int, to: int): void {
    checkRange(from, to);
    const count = Math.min(wordsFor(to), this.used);
    for (let i = from >>> 5; i < count; i++) this.words[i] &= ~maskOf(i, from, to);
    this.shrinkFrom(this.used);
  }

  /** Takes at least `count` words into use. The caller sets a bit in the last, or calls `shrinkFrom`. */
  private growTo(count: int): void {
    if (count <= this.used) return;
    if (count > this.words.length) {
      const words = newWords(Math.max(2 * this.words.length, inWholeLongs(count)));
      words.set(this.words);
      this.words = words;
      this.hasChosenSize = false;
    }
    this.used = count;
  }

  /** Finds the last word with a set bit among the first `count`. */
  private shrinkFrom(count: int): void {
    while (count > 0 && this.words[count - 1] === 0) count--;
    this.used = count;
  }

  private releaseRoom(): void {
    const needed = inWholeLongs(this.used);
    if (needed < this.words.length) this.words = this.words.slice(0, needed);
  }
}
