// The grammar of Double.valueOf, in one pass. No index goes past the end of the text, which would slow engines down.
import type { BinaryFormat } from '@java-numerics/java-lang/internal';
import { fastValue } from './decimal-fast.js';
import { exactDecimal, exactHex } from './exact.js';

const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const UPPER_I = 0x49;
const UPPER_N = 0x4e;
const LOWER_A = 0x61;
const LOWER_D = 0x64;
const LOWER_E = 0x65;
const LOWER_F = 0x66;
const LOWER_P = 0x70;
const LOWER_X = 0x78;
/** The bit that makes an ASCII letter lower-case. */
const LOWER_CASE = 0x20;

/** So many digits fit an int, where they are cheaper to gather than in a double. */
const GROUP_LENGTH = 9;
/** Below this, ten times the head plus a digit is still exact. */
const HEAD_LIMIT = 9e14;
/** Both formats hold every integer below this, 2^24. */
const EXACT_LIMIT = 0x1000000;
/** No string has enough digits to bring a larger exponent back into range. */
const EXPONENT_LIMIT = 1e11;

/** Why a text is not a number. */
export type Flaw = 'empty' | 'multiple points' | 'malformed';

function skipBlanks(text: string, index: number): number {
  while (index < text.length && text.charCodeAt(index) <= SPACE) index++;
  return index;
}

function isBlankFrom(text: string, index: number): boolean {
  return skipBlanks(text, index) === text.length;
}

/** Whether only an optional `f` or `d` and then blanks follow. */
function endsAt(text: string, index: number): boolean {
  const letter = text.charCodeAt(index) | LOWER_CASE;
  return isBlankFrom(text, letter === LOWER_D || letter === LOWER_F ? index + 1 : index);
}

/** Reads a signed exponent and the rest of the text. Returns `undefined` if either is malformed. */
function scanExponent(text: string, index: number): number | undefined {
  const sign = index < text.length ? text.charCodeAt(index) : 0;
  if (sign === MINUS || sign === PLUS) index++;
  const start = index;
  let exponent = 0;
  for (; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) break;
    if (exponent < EXPONENT_LIMIT) exponent = exponent * 10 + digit;
  }
  if (index === start || (index < text.length && !endsAt(text, index))) return undefined;
  return sign === MINUS ? 0 - exponent : exponent;
}

function scanHex(text: string, start: number, format: BinaryFormat | undefined): number | Flaw {
  let index = start;
  let points = 0;
  let letter = 0;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    letter = code | LOWER_CASE;
    if (code === POINT) points++;
    else if ((code < ZERO || code > ZERO + 9) && (letter < LOWER_A || letter > LOWER_F)) break;
  }
  if (points > 1) return 'multiple points';
  const exponent = letter === LOWER_P && index - start > points ? scanExponent(text, index + 1) : undefined;
  if (exponent === undefined) return 'malformed';
  return format ? exactHex(text.slice(start, index), exponent, format) : 0;
}

function scanWord(text: string, start: number, code: number): number | Flaw {
  if (code !== UPPER_N && code !== UPPER_I) return 'malformed';
  const word = code === UPPER_N ? 'NaN' : 'Infinity';
  return text.startsWith(word, start) && isBlankFrom(text, start + word.length) ? Number(word) : 'malformed';
}

/** Reads a hex literal or a word, given where its decimal digits stopped. */
function scanNonDecimal(text: string, start: number, index: number, format: BinaryFormat | undefined): number | Flaw {
  if (index === start) return start < text.length ? scanWord(text, start, text.charCodeAt(start)) : 'malformed';
  return index === start + 1 && text.charCodeAt(start) === ZERO ? scanHex(text, index + 1, format) : 'malformed';
}

/** Goes on from where `scan` stopped, with any number of digits and the rest of the grammar. */
function scanRest(
  text: string,
  format: BinaryFormat | undefined,
  start: number,
  index: number,
  point: number,
  head: number,
): number | Flaw {
  let code = 0;
  let tail = 0;
  let tailDigits = 0;
  for (let tailScale = 1; index < text.length; index++) {
    code = text.charCodeAt(index);
    if (code === POINT) {
      if (point >= 0) return 'multiple points';
      point = index;
    } else if (code < ZERO || code > ZERO + 9) {
      break;
    } else if (tailDigits === 0 && head < HEAD_LIMIT) {
      head = head * 10 + (code - ZERO);
    } else {
      // The cap keeps a far-off digit from vanishing, so that a tail of 0 means no digits but zeros.
      if (tailDigits++ < 100) tailScale *= 10;
      tail += (code - ZERO) / tailScale;
    }
  }

  const letter = index < text.length ? code | LOWER_CASE : 0;
  if (index === start || letter === LOWER_X) return scanNonDecimal(text, start, index, format);
  const exponent =
    letter === LOWER_E ? scanExponent(text, index + 1) : letter === 0 || endsAt(text, index) ? 0 : undefined;
  if (exponent === undefined || (point >= 0 && index === start + 1)) return 'malformed';
  if (!format || head === 0) return 0;
  const fast = fastValue(head, tail, exponent + tailDigits - (point < 0 ? 0 : index - point - 1), format);
  return fast === fast ? fast : exactDecimal(text.slice(start, index), exponent, format);
}

/**
 * Returns the value of `text` rounded to `format`, or its flaw. Without a format it only checks the syntax.
 *
 * It reads one group of digits itself, which is all of a short number.
 */
export function scan(text: string, format: BinaryFormat | undefined): number | Flaw {
  const length = text.length;
  if (length === 0) return 'empty';
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;

  let index = start;
  let point = -1;
  let group = 0;
  const stop = length > GROUP_LENGTH ? start + GROUP_LENGTH : length;
  for (; index < stop; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit >>> 0 <= 9) group = (group * 10 + digit) | 0;
    else if (digit === POINT - ZERO && point < 0) point = index;
    else break;
  }
  if (index === length && point < 0 && start === 0 && group < EXACT_LIMIT) return group;
  if (index === length && length - start > (point < 0 ? 0 : 1)) {
    if (format === undefined) return 0;
    const fast = fastValue(group, 0, point < 0 ? 0 : point + 1 - index, format);
    if (fast === fast) return first === MINUS ? -fast : fast;
  }
  if (first > ZERO + 9) return scanWord(text, 0, first);
  if (first <= SPACE) return scan(text.slice(skipBlanks(text, 0)), format);
  const magnitude = scanRest(text, format, start, index, point, group);
  return first === MINUS && typeof magnitude === 'number' ? -magnitude : magnitude;
}
