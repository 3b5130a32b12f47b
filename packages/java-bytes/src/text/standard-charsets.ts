import { type Charset, NamedCharset } from './charset.js';
import type { CharsetName } from './names.js';

const named = (name: CharsetName): Charset => new NamedCharset(name);

/** `java.nio.charset.StandardCharsets`: the charsets that `getBytes` and `newString` take. */
export const StandardCharsets = {
  /** Seven bits a character. */
  US_ASCII: /* @__PURE__ */ named('US-ASCII'),
  /** One byte for each of the first 256 code points. It is not windows-1252, as `TextDecoder`'s `latin1` is. */
  ISO_8859_1: /* @__PURE__ */ named('ISO-8859-1'),
  /** A byte order mark is a character like any other. */
  UTF_8: /* @__PURE__ */ named('UTF-8'),
  /** Writes a byte order mark and big-endian units. Reads by the mark, and without one as big-endian. */
  UTF_16: /* @__PURE__ */ named('UTF-16'),
  /** Big-endian. A byte order mark is a character like any other. */
  UTF_16BE: /* @__PURE__ */ named('UTF-16BE'),
  /** Little-endian. A byte order mark is a character like any other. */
  UTF_16LE: /* @__PURE__ */ named('UTF-16LE'),
  /** Writes big-endian units with no mark. Reads by the mark, and without one as big-endian. */
  UTF_32: /* @__PURE__ */ named('UTF-32'),
  /** Big-endian. Reading drops a byte order mark at the start. */
  UTF_32BE: /* @__PURE__ */ named('UTF-32BE'),
  /** Little-endian. Reading drops a byte order mark at the start. */
  UTF_32LE: /* @__PURE__ */ named('UTF-32LE'),
} as const;
