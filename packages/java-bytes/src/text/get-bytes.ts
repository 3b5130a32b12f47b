import { nonNull, stringArg } from '@java-numerics/java-lang/internal';
import type { Charset } from './charset.js';
import { encodeSingleBytes, encodeUtf16, encodeUtf32, encodeUtf8 } from './encoders.js';
import { charsetArg, type CharsetName } from './names.js';

const ENCODERS: Record<CharsetName, (text: string) => Int8Array> = {
  'US-ASCII': (text) => encodeSingleBytes(text, 128),
  'ISO-8859-1': (text) => encodeSingleBytes(text, 256),
  'UTF-8': encodeUtf8,
  'UTF-16': (text) => encodeUtf16(text, false, true),
  'UTF-16BE': (text) => encodeUtf16(text, false),
  'UTF-16LE': (text) => encodeUtf16(text, true),
  'UTF-32': (text) => encodeUtf32(text, false),
  'UTF-32BE': (text) => encodeUtf32(text, false),
  'UTF-32LE': (text) => encodeUtf32(text, true),
};

/**
 * Returns Java's `text.getBytes(charset)`, in UTF-8 if no charset is given. A character that the charset lacks, or
 * half of a surrogate pair, becomes `?`. In UTF-16 and UTF-32 it becomes U+FFFD.
 *
 * @example getBytes('\ud800', StandardCharsets.UTF_8).join() // '63', where TextEncoder gives three bytes
 * @throws NullPointerException for `null`.
 * @throws UnsupportedOperationException for a name that none of `StandardCharsets` has.
 */
export function getBytes(text: string, charset?: Charset | string): Int8Array {
  const checked = nonNull(stringArg(text), 'The text');
  return ENCODERS[arguments.length > 1 ? charsetArg(charset) : 'UTF-8'](checked);
}
