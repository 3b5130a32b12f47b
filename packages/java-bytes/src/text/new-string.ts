import { StringIndexOutOfBoundsException, type int } from '@java-numerics/java-lang';
import { intArg, requireStringLength } from '@java-numerics/java-lang/internal';
import { byteArrayArg, checkRange, rangeOf, type ReadableBytes } from '../byte-arrays.js';
import type { Charset } from './charset.js';
import { decodeAscii, decodeLatin1, decodeUtf16, decodeUtf32, decodeUtf8 } from './decoders.js';
import { charsetArg, type CharsetName } from './names.js';
import { TextBuilder, TextCounter, type TextSink } from './sinks.js';

const DECODERS: Record<CharsetName, (bytes: Int8Array, text: TextSink) => void> = {
  'US-ASCII': decodeAscii,
  'ISO-8859-1': decodeLatin1,
  'UTF-8': decodeUtf8,
  'UTF-16': decodeUtf16,
  'UTF-16BE': (bytes, text) => decodeUtf16(bytes, text, false),
  'UTF-16LE': (bytes, text) => decodeUtf16(bytes, text, true),
  'UTF-32': decodeUtf32,
  'UTF-32BE': (bytes, text) => decodeUtf32(bytes, text, false),
  'UTF-32LE': (bytes, text) => decodeUtf32(bytes, text, true),
};

/** No charset makes more characters than it has bytes, and a string can be longer than this. */
const SURE_TO_FIT = 1 << 28;

/** Counts the characters of a huge array before any text is built. */
function checkFits(bytes: Int8Array, charset: CharsetName): void {
  if (bytes.length <= SURE_TO_FIT) return;
  const counter = new TextCounter();
  DECODERS[charset](bytes, counter);
  requireStringLength(counter.length);
}

/**
 * Returns Java's `new String(bytes, charset)`, from UTF-8 if no charset is given. Bytes that are not well-formed
 * become U+FFFD, as many times as in Java.
 *
 * @example newString(Uint8Array.of(0xed, 0xa0, 0x80), StandardCharsets.UTF_8) // '�', where TextDecoder gives three
 * @throws NullPointerException for `null`.
 * @throws UnsupportedOperationException for a name that none of `StandardCharsets` has.
 */
export function newString(bytes: ReadableBytes, charset?: Charset | string): string;
/**
 * Returns Java's `new String(bytes, offset, length, charset)`.
 *
 * @throws StringIndexOutOfBoundsException if the range is not within the array.
 */
export function newString(bytes: ReadableBytes, offset: int, length: int, charset?: Charset | string): string;
export function newString(source: unknown, ...rest: unknown[]): string {
  const hasRange = rest.length > 1;
  const charsetAt = hasRange ? 2 : 0;
  const charset = rest.length > charsetAt ? charsetArg(rest[charsetAt]) : 'UTF-8';
  const array = byteArrayArg(source);
  const offset = hasRange ? intArg(rest[0]) : 0;
  const length = hasRange ? intArg(rest[1]) : array.length;
  checkRange(offset, length, array.length, StringIndexOutOfBoundsException);

  const bytes = rangeOf(array, offset, length);
  checkFits(bytes, charset);
  const text = new TextBuilder();
  DECODERS[charset](bytes, text);
  return text.finish();
}
