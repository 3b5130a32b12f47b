import { type Charset, NamedCharset } from './charset.js';
import type { CharsetName } from './names.js';

const named = (name: CharsetName): Charset => new NamedCharset(name);

/** `java.nio.charset.StandardCharsets`: the charsets that `getBytes` and `newString` take. */
export const StandardCharsets = /* @__PURE__ */ Object.freeze({
  /** Seven bits a character. */
  US_ASCII: /* @__PURE__ */ named('US-ASCII') as Charset,
  /** One byte for each of the first 256 code points. It is not windows-1252, as `TextDecoder`'s `latin1` is. */
  ISO_8859_1: /* @__PURE__ */ named('ISO-8859-1') as Charset,
  /** A byte order mark is a character like any other. */
  UTF_8: /* @__PURE__ */ named('UTF-8') as Charset,
  /** Writes a byte order mark and big-endian units. Reads by the mark, and without one as big-endian. */
  UTF_16: /* @__PURE__ */ named('UTF-16') as Charset,
  /** Big-endian. A byte order mark is a character like any other. */
  UTF_16BE: /* @__PURE__ */ named('UTF-16BE') as Charset,
  /** Little-endian. A byte order mark is a character like any other. */
  UTF_16LE: /* @__PURE__ */ named('UTF-16LE') as Charset,
  /** Writes big-endian units with no mark. Reads by the mark, and without one as big-endian. */
  UTF_32: /* @__PURE__ */ named('UTF-32') as Charset,
  /** Big-endian. Reading drops a byte order mark at the start. */
  UTF_32BE: /* @__PURE__ */ named('UTF-32BE') as Charset,
  /** Little-endian. Reading drops a byte order mark at the start. */
  UTF_32LE: /* @__PURE__ */ named('UTF-32LE') as Charset,
});
