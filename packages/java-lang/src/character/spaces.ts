// Spaces and controls are few enough to need no table.
import { codePointArg } from '../internal/arguments/characters.js';
import type { char, int } from '../primitive-types.js';

const TAB = 0x09;
const CARRIAGE_RETURN = 0x0d;
const FILE_SEPARATOR = 0x1c;
const SPACE = 0x20;
const DELETE = 0x7f;
const NO_BREAK_SPACE = 0xa0;
const OGHAM_SPACE = 0x1680;
const EN_QUAD = 0x2000;
const FIGURE_SPACE = 0x2007;
const HAIR_SPACE = 0x200a;
const LINE_SEPARATOR = 0x2028;
const PARAGRAPH_SEPARATOR = 0x2029;
const NARROW_NO_BREAK_SPACE = 0x202f;
const MATHEMATICAL_SPACE = 0x205f;
const IDEOGRAPHIC_SPACE = 0x3000;

/** Returns whether a `char` or a code point separates words, lines or paragraphs in Unicode. A tab and `'\n'` do not. */
export function isSpaceChar(character: char | int): boolean {
  const code = codePointArg(character);
  if (code < EN_QUAD) return code === SPACE || code === NO_BREAK_SPACE || code === OGHAM_SPACE;
  return (
    code <= HAIR_SPACE ||
    code === LINE_SEPARATOR ||
    code === PARAGRAPH_SEPARATOR ||
    code === NARROW_NO_BREAK_SPACE ||
    code === MATHEMATICAL_SPACE ||
    code === IDEOGRAPHIC_SPACE
  );
}

/**
 * Returns whether a `char` or a code point is white space to Java. Unlike `\s`, that takes in U+001C to U+001F, and
 * leaves out the no-break spaces and the byte order mark.
 *
 * @example isWhitespace('\u00a0') // false
 */
export function isWhitespace(character: char | int): boolean {
  const code = codePointArg(character);
  if (code <= SPACE) return code >= FILE_SEPARATOR || (code >= TAB && code <= CARRIAGE_RETURN);
  return code > NO_BREAK_SPACE && code !== FIGURE_SPACE && code !== NARROW_NO_BREAK_SPACE && isSpaceChar(code);
}

/** Returns whether a `char` or a code point is from U+0000 to U+001F, or from U+007F to U+009F. */
export function isISOControl(character: char | int): boolean {
  const code = codePointArg(character);
  return (code >= 0 && code < SPACE) || (code >= DELETE && code < NO_BREAK_SPACE);
}
