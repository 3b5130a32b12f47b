import { isHigh, isLow, textOfCodePoint } from '../character/utf-16.js';
import { IndexOutOfBoundsException } from '../exceptions/index-out-of-bounds.js';
import { NegativeArraySizeException } from '../exceptions/negative-array-size.js';
import { charArg } from '../internal/arguments/characters.js';
import { intArg } from '../internal/arguments/primitives.js';
import { instanceArg, textArg } from '../internal/arguments/references.js';
import { requireStringLength } from '../internal/arguments/sizes.js';
import { brand } from '../internal/classes/brand.js';
import type { Printable } from '../internal/classes/object-text.js';
import { compareTexts } from '../internal/classes/objects.js';
import type { char, int } from '../primitive-types.js';
import { charsArg, indexArg, isChars, requireRange, sequenceArg } from './arguments.js';
import { countArg, repeat } from './composing.js';
import { valueOf } from './converting.js';
import { TextBuffer } from './text-buffer.js';
import {
  codePointFrom,
  codePointsIn,
  codePointUpTo,
  copyUnits,
  countCodePoints,
  skipCodePoints,
  substringOf,
  textOfChars,
  unitsIn,
} from './units.js';

/** Java's `CharSequence`. */
export type CharSequence = string | StringBuilder;

/** Returns part of a `char[]`, by its offset and count, or of a `CharSequence`, by its start and end. */
function partOf(source: unknown, first: unknown, second: unknown): string {
  const start = intArg(first);
  if (isChars(source)) {
    const end = start + intArg(second);
    requireRange(start, end, source.length, IndexOutOfBoundsException);
    return textOfChars(source, start, end);
  }
  const end = intArg(second);
  const text = source instanceof StringBuilder ? source : textArg(source ?? 'null');
  requireRange(start, end, typeof text === 'string' ? text.length : text.length(), IndexOutOfBoundsException);
  return text.substring(start, end);
}

/**
 * `java.lang.StringBuilder`. Appending is as fast as `+=`, and reading or setting a `char` takes constant time on average.
 * Whatever would make it longer than 536,870,888 characters throws an `ArithmeticException`, and changes nothing.
 */
export class StringBuilder {
  static {
    brand(this, 'StringBuilder', 'java.lang');
  }

  private readonly text = new TextBuffer();

  /** Starts empty. */
  constructor();
  /**
   * Starts with a text, or empty for a capacity, which has no effect here.
   *
   * @throws NegativeArraySizeException for a negative capacity.
   */
  constructor(textOrCapacity: CharSequence | int);
  constructor(...args: unknown[]) {
    const [first] = args;
    if (typeof first !== 'number') this.text.append(args.length === 0 ? '' : sequenceArg(first));
    else if (intArg(first) < 0) throw new NegativeArraySizeException(String(first));
  }

  private splice(start: int, end: int, text: string): this {
    this.text.splice(start, end, text);
    return this;
  }

  /** Returns the end of a range that may run past the text. */
  private clampedEnd(start: int, end: int): int {
    const clamped = Math.min(intArg(end), this.text.length);
    requireRange(intArg(start), clamped, this.text.length);
    return clamped;
  }

  /**
   * Appends Java's text of a value. A `bigint` is a `long`, and a `Uint16Array` is a `char[]`.
   *
   * @throws TypeError for a bare `number`, which must be boxed, and for an object with no `toString()` of its own.
   * @example new StringBuilder().append(Double.valueOf(1)).append(null).toString() // '1.0null'
   */
  append(value: Uint16Array | Printable): this;
  /**
   * Appends a text from `start` up to but not including `end`.
   *
   * @throws IndexOutOfBoundsException if the range leaves the text.
   */
  append(text: CharSequence | null | undefined, start: int, end: int): this;
  /**
   * Appends `count` chars from `offset` on.
   *
   * @throws IndexOutOfBoundsException if the range leaves the array.
   */
  append(chars: Uint16Array, offset: int, count: int): this;
  append(value: Printable, first?: int, second?: int): this {
    this.text.append(
      first !== undefined ? partOf(value, first, second) : typeof value === 'string' ? value : valueOf(value),
    );
    return this;
  }

  /**
   * Appends the one or two `char`s of a code point.
   *
   * @throws IllegalArgumentException if it is no code point.
   */
  appendCodePoint(codePoint: int): this {
    return this.append(textOfCodePoint(intArg(codePoint)));
  }

  /**
   * Appends a text or a code point `count` times.
   *
   * @throws IllegalArgumentException if the count is negative, or the `number` is no code point.
   */
  repeat(value: CharSequence | int | null | undefined, count: int): this {
    if (countArg(count) === 0) return this;
    const text = typeof value === 'number' ? textOfCodePoint(intArg(value)) : sequenceArg(value ?? 'null');
    return this.append(repeat(text, count));
  }

  /**
   * Inserts what `append` would append.
   *
   * @throws StringIndexOutOfBoundsException unless the index is from 0 to the length.
   */
  insert(index: int, value: Uint16Array | Printable): this;
  /**
   * Inserts a text from `start` up to but not including `end`.
   *
   * @throws IndexOutOfBoundsException if the index or the range is out of bounds.
   */
  insert(index: int, text: CharSequence | null | undefined, start: int, end: int): this;
  /**
   * Inserts `count` chars from `offset` on.
   *
   * @throws StringIndexOutOfBoundsException if the index or the range is out of bounds.
   */
  insert(index: int, chars: Uint16Array, offset: int, count: int): this;
  insert(index: int, value: Printable, first?: int, second?: int): this {
    requireRange(0, intArg(index), this.text.length);
    if (first === undefined) return this.splice(index, index, valueOf(value));
    return this.splice(
      index,
      index,
      isChars(value) ? valueOf(value, first, intArg(second)) : partOf(value, first, second),
    );
  }

  /**
   * Puts `text` in the place of the range from `start` up to but not including `end`, which may be past the end.
   *
   * @throws StringIndexOutOfBoundsException if `start` is negative, or past the length or `end`.
   */
  replace(start: int, end: int, text: string): this {
    return this.splice(start, this.clampedEnd(start, end), textArg(text));
  }

  /** Removes a range, which may run past the end. It throws as `replace` does. */
  delete(start: int, end: int): this {
    return this.replace(start, end, '');
  }

  /**
   * Removes the `char` at an index.
   *
   * @throws StringIndexOutOfBoundsException if there is none.
   */
  deleteCharAt(index: int): this {
    return this.splice(indexArg(index, this.text.length), index + 1, '');
  }

  /**
   * Replaces the `char` at an index.
   *
   * @throws StringIndexOutOfBoundsException if there is none.
   */
  setCharAt(index: int, character: char): void {
    this.text.setUnit(indexArg(index, this.text.length), charArg(character));
  }

  /**
   * Cuts the text to this length, or pads it with `'\0'`.
   *
   * @throws StringIndexOutOfBoundsException if the length is negative.
   */
  setLength(length: int): void {
    requireStringLength(intArg(length));
    const old = this.text.length;
    if (length > old) this.append('\0'.repeat(length - old));
    else this.delete(length, old);
  }

  /** Reverses the text. A surrogate pair keeps its order. */
  reverse(): this {
    const { text } = this;
    text.reverseUnits();
    for (let i = 1; i < text.length; i++) {
      const [before, unit] = [text.charCodeAt(i - 1), text.charCodeAt(i)];
      if (isLow(before) && isHigh(unit)) {
        text.setUnit(i - 1, unit);
        text.setUnit(i++, before);
      }
    }
    return this;
  }

  /** Returns the number of UTF-16 units. */
  length(): int {
    return this.text.length;
  }

  /** Returns whether the length is 0. */
  isEmpty(): boolean {
    return this.text.length === 0;
  }

  /**
   * Returns the `char` at an index.
   *
   * @throws StringIndexOutOfBoundsException if there is none.
   */
  charAt(index: int): char {
    return String.fromCharCode(this.text.charCodeAt(indexArg(index, this.text.length)));
  }

  /** Returns the code point that starts at an index. It throws as `charAt` does. */
  codePointAt(index: int): int {
    return codePointFrom(this.text, indexArg(index, this.text.length));
  }

  /**
   * Returns the code point that ends before an index.
   *
   * @throws StringIndexOutOfBoundsException unless the index is from 1 to the length.
   */
  codePointBefore(index: int): int {
    return codePointUpTo(this.text, index);
  }

  /**
   * Returns the number of code points from `start` up to but not including `end`.
   *
   * @throws IndexOutOfBoundsException if the range leaves the text.
   */
  codePointCount(start: int, end: int): int {
    return countCodePoints(this.text, start, end);
  }

  /**
   * Returns the index that is `count` code points after `index`, or before it for a negative count.
   *
   * @throws IndexOutOfBoundsException if either index is outside the text. Its end is inside.
   */
  offsetByCodePoints(index: int, count: int): int {
    return skipCodePoints(this.text, index, count);
  }

  /** Returns the UTF-16 units, one at a time. */
  chars(): IterableIterator<int> {
    return unitsIn(this.text);
  }

  /** Returns the code points, one at a time. */
  codePoints(): IterableIterator<int> {
    return codePointsIn(this.text);
  }

  /**
   * Copies the units from `start` up to but not including `end` into `target`, from `targetIndex` on.
   *
   * @throws IndexOutOfBoundsException if either range is out of bounds.
   */
  getChars(start: int, end: int, target: Uint16Array, targetIndex: int): void {
    requireRange(intArg(start), intArg(end), this.text.length);
    requireRange(intArg(targetIndex), targetIndex + end - start, charsArg(target).length, IndexOutOfBoundsException);
    copyUnits(this.text, start, end, target, targetIndex);
  }

  /** Returns the first index of a string from `start` on, or -1. */
  indexOf(sought: string, start: int = 0): int {
    const { text } = this;
    const last = text.length - textArg(sought).length;
    for (let at = Math.min(Math.max(intArg(start), 0), text.length); at <= last; at++) {
      if (text.hasAt(at, sought)) return at;
    }
    return -1;
  }

  /** Returns the last index of a string that is at most `start`, or -1. */
  lastIndexOf(sought: string, start: int = this.text.length): int {
    const { text } = this;
    for (let at = Math.min(intArg(start), text.length - textArg(sought).length); at >= 0; at--) {
      if (text.hasAt(at, sought)) return at;
    }
    return -1;
  }

  /**
   * Returns the part from `start` up to but not including `end`, or to the text's end.
   *
   * @throws StringIndexOutOfBoundsException if the range leaves the text, or ends before it starts.
   */
  substring(start: int, end?: int): string {
    return substringOf(this.text, start, end);
  }

  /** Returns the same as `substring`, and throws as it does. */
  subSequence(start: int, end: int): string {
    return this.substring(start, intArg(end));
  }

  /** Returns the difference of the first UTF-16 units that differ, or else of the lengths. */
  compareTo(other: StringBuilder): int {
    const checked = instanceArg(other, StringBuilder, 'StringBuilder', () => 'make one with new StringBuilder(text)');
    return compareTexts(this.toString(), checked.toString());
  }

  /** Returns the text. */
  toString(): string {
    return this.text.slice(0, this.text.length);
  }
}
