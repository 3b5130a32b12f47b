// From text to bytes. Each counts first, so that it fills an array of the right length.
import type { int } from '@java-numerics/java-lang';
import { highHalf, lowHalf, widthOf } from '@java-numerics/java-lang/internal';
import { newBytes } from '../allocation.js';
import { BYTE_ORDER_MARK, isSurrogate, LAST_SINGLE_UNIT, REPLACEMENT } from './unicode.js';

const FIRST_BEYOND_ASCII = 0x80;
const QUESTION_MARK = /* @__PURE__ */ '?'.charCodeAt(0);

/** The bits that the first byte of a UTF-8 sequence starts with, by the sequence's length. */
const LEAD_BITS = [0, 0, 0xc0, 0xe0, 0xf0];

/** Returns the code point at an index, or `replacement` for half of a surrogate pair. */
function scalarAt(text: string, index: int, replacement: int): int {
  const unit = text.charCodeAt(index);
  if (!isSurrogate(unit)) return unit;
  const codePoint = text.codePointAt(index) as int;
  return codePoint > LAST_SINGLE_UNIT ? codePoint : replacement;
}

function countCodePoints(text: string): int {
  let count = 0;
  for (let i = 0; i < text.length; i += widthOf(scalarAt(text, i, REPLACEMENT))) count++;
  return count;
}

/** For a charset of the first `count` code points. A surrogate pair is one character, and so becomes one `?`. */
export function encodeSingleBytes(text: string, count: int): Int8Array {
  const bytes = newBytes(countCodePoints(text));
  for (let i = 0, at = 0; i < text.length; at++) {
    const codePoint = scalarAt(text, i, QUESTION_MARK);
    bytes[at] = codePoint < count ? codePoint : QUESTION_MARK;
    i += widthOf(codePoint);
  }
  return bytes;
}

function utf8Length(codePoint: int): int {
  if (codePoint < FIRST_BEYOND_ASCII) return 1;
  return codePoint < 0x800 ? 2 : 2 + widthOf(codePoint);
}

function countUtf8Bytes(text: string): number {
  let total = text.length;
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) < FIRST_BEYOND_ASCII) continue;
    const codePoint = scalarAt(text, i, QUESTION_MARK);
    total += utf8Length(codePoint) - widthOf(codePoint);
    i += widthOf(codePoint) - 1;
  }
  return total;
}

export function encodeUtf8(text: string): Int8Array {
  const bytes = newBytes(countUtf8Bytes(text));
  for (let i = 0, at = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < FIRST_BEYOND_ASCII) {
      bytes[at++] = unit;
      continue;
    }
    const codePoint = scalarAt(text, i, QUESTION_MARK);
    const length = utf8Length(codePoint);
    let shift = 6 * (length - 1);
    bytes[at++] = LEAD_BITS[length] | (codePoint >> shift);
    while ((shift -= 6) >= 0) bytes[at++] = 0x80 | ((codePoint >> shift) & 0x3f);
    i += widthOf(codePoint) - 1;
  }
  return bytes;
}

/** An empty text gets no mark. */
export function encodeUtf16(text: string, isLittleEndian: boolean, isMarked = false): Int8Array {
  const start = isMarked && text !== '' ? 1 : 0;
  const bytes = newBytes(2 * (start + text.length));
  const view = new DataView(bytes.buffer);
  const write = (index: int, unit: int): void => view.setUint16(2 * index, unit, isLittleEndian);
  if (start > 0) write(0, BYTE_ORDER_MARK);
  for (let i = 0; i < text.length; i++) {
    const codePoint = scalarAt(text, i, REPLACEMENT);
    if (codePoint > LAST_SINGLE_UNIT) write(start + i++, highHalf(codePoint));
    write(start + i, codePoint > LAST_SINGLE_UNIT ? lowHalf(codePoint) : codePoint);
  }
  return bytes;
}

export function encodeUtf32(text: string, isLittleEndian: boolean): Int8Array {
  const bytes = newBytes(4 * countCodePoints(text));
  const view = new DataView(bytes.buffer);
  for (let i = 0, at = 0; i < text.length; at += 4) {
    const codePoint = scalarAt(text, i, REPLACEMENT);
    view.setInt32(at, codePoint, isLittleEndian);
    i += widthOf(codePoint);
  }
  return bytes;
}
