// From bytes to text. How many bad bytes make one U+FFFD is not specified, so that follows the JVM's answers.
import type { int } from '@java-numerics/java-lang';
import { isHigh, isLow } from '@java-numerics/java-lang/internal';
import type { TextSink } from './sinks.js';
import { BYTE_ORDER_MARK, isSurrogate, LAST_CODE_POINT, REPLACEMENT } from './unicode.js';

/** Adds the ASCII from `start` on, and returns where it ends. Any other byte is negative. */
function addAscii(bytes: Int8Array, start: int, text: TextSink): int {
  let end = start;
  while (end < bytes.length && bytes[end] >= 0) end++;
  text.addRun(bytes, start, end);
  return end;
}

export function decodeAscii(bytes: Int8Array, text: TextSink): void {
  for (let i = 0; (i = addAscii(bytes, i, text)) < bytes.length; i++) text.add(REPLACEMENT);
}

export function decodeLatin1(bytes: Int8Array, text: TextSink): void {
  text.addRun(bytes, 0, bytes.length);
}

/** Returns how many bytes should follow a first byte of UTF-8 that is not ASCII, or 0 if it can start nothing. */
function followersOf(lead: int): int {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/**
 * The longest start of a well-formed sequence makes one U+FFFD, as Unicode advises (section 3.9, table 3-7). Java
 * departs from that for surrogates: it reads their three bytes as one sequence, and then replaces it.
 */
export function decodeUtf8(bytes: Int8Array, text: TextSink): void {
  for (let i = 0; (i = addAscii(bytes, i, text)) < bytes.length;) {
    const lead = bytes[i++] & 0xff;
    const followers = followersOf(lead);
    // The second byte's range rules out overlong forms, and values past the last code point.
    let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let greatest = lead === 0xf4 ? 0x8f : 0xbf;
    let codePoint = lead & (0x3f >> followers);
    let found = 0;
    for (; found < followers && i < bytes.length; found++, i++, least = 0x80, greatest = 0xbf) {
      const follower = bytes[i] & 0xff;
      if (follower < least || follower > greatest) break;
      codePoint = (codePoint << 6) | (follower & 0x3f);
    }
    text.add(followers > 0 && found === followers && !isSurrogate(codePoint) ? codePoint : REPLACEMENT);
  }
}

function viewOf({ buffer, byteOffset, length }: Int8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

/**
 * With no order given, a mark at the start sets it and is dropped. A high surrogate takes the next unit with it into
 * one U+FFFD if that is no low one, even if it is a good character.
 */
export function decodeUtf16(bytes: Int8Array, text: TextSink, isLittleEndian?: boolean): void {
  const view = viewOf(bytes);
  let i = 0;
  if (isLittleEndian === undefined && bytes.length >= 2) {
    isLittleEndian = view.getUint16(0, true) === BYTE_ORDER_MARK;
    if (view.getUint16(0, isLittleEndian) === BYTE_ORDER_MARK) i = 2;
  }
  for (; i + 2 <= bytes.length; i += 2) {
    const unit = view.getUint16(i, isLittleEndian);
    if (!isHigh(unit)) {
      text.add(isLow(unit) ? REPLACEMENT : unit);
      continue;
    }
    if (i + 4 > bytes.length) break;
    const next = view.getUint16((i += 2), isLittleEndian);
    if (isLow(next)) text.add(unit);
    text.add(isLow(next) ? next : REPLACEMENT);
  }
  if (i < bytes.length) text.add(REPLACEMENT);
}

/** A mark at the start is dropped, and with no order given it sets that. Java lets surrogates through. */
export function decodeUtf32(bytes: Int8Array, text: TextSink, isLittleEndian?: boolean): void {
  const view = viewOf(bytes);
  let i = 0;
  if (bytes.length >= 4) {
    isLittleEndian ??= view.getUint32(0, true) === BYTE_ORDER_MARK;
    if (view.getUint32(0, isLittleEndian) === BYTE_ORDER_MARK) i = 4;
  }
  for (; i + 4 <= bytes.length; i += 4) {
    const value = view.getUint32(i, isLittleEndian);
    text.add(value <= LAST_CODE_POINT ? value : REPLACEMENT);
  }
  if (i < bytes.length) text.add(REPLACEMENT);
}
