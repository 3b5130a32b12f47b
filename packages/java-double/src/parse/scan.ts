// The grammar of Double.valueOf, in one pass. No index goes past the end of the text, which would slow engines down.
import { type BinaryFormat, DOUBLE } from '@java-numerics/java-lang/internal';
import { DECLINED, fastDouble, fastFloat } from './decimal-fast.js';
import { exactDecimal, exactHex } from './exact.js';

const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LOWER_CASE = 0x20;

/** Below this, ten times the head plus a digit is still exact. */
const HEAD_LIMIT = 9e14;
/** No string has enough digits to bring a larger exponent back into range. */
const EXPONENT_LIMIT = 1e11;

/** Why a text is not a number. */
export type Flaw = 'empty' | 'multiple points' | 'malformed';

function isBlankFrom(text: string, index: number): boolean {
  while (index < text.length && text.charCodeAt(index) <= SPACE) index++;
  return index === text.length;
}

/** Whether only an optional `f` or `d` and then blanks follow. */
function endsAt(text: string, index: number): boolean {
  const letter = text.charCodeAt(index) | LOWER_CASE;
  return isBlankFrom(text, letter === 0x64 || letter === 0x66 ? index + 1 : index);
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
    else if ((code < ZERO || code > ZERO + 9) && (letter < 0x61 || letter > 0x66)) break;
  }
  if (points > 1) return 'multiple points';
  const exponent = letter === 0x70 && index - start > points ? scanExponent(text, index + 1) : undefined;
  if (exponent === undefined) return 'malformed';
  return format ? exactHex(text.slice(start, index), exponent, format) : 0;
}

function scanWord(text: string, start: number, code: number): number | Flaw {
  if (code !== 0x4e && code !== 0x49) return 'malformed';
  const word = code === 0x4e ? 'NaN' : 'Infinity';
  return text.startsWith(word, start) && isBlankFrom(text, start + word.length) ? Number(word) : 'malformed';
}

/** Returns the value of `text` rounded to `format`, or its flaw. Without a format it only checks the syntax. */
export function scan(text: string, format?: BinaryFormat): number | Flaw {
  const length = text.length;
  let index = 0;
  let code = 0;
  while (index < length && (code = text.charCodeAt(index)) <= SPACE) index++;
  if (index === length) return 'empty';
  const negative = code === MINUS;
  if (negative || code === PLUS) index++;

  const start = index;
  let point = -1;
  let head = 0;
  let tail = 0;
  let tailWeight = 1;
  let tailDigits = 0;
  for (; index < length; index++) {
    code = text.charCodeAt(index);
    const digit = code - ZERO;
    if (digit < 0 || digit > 9) {
      if (code !== POINT) break;
      if (point >= 0) return 'multiple points';
      point = index;
    } else if (head < HEAD_LIMIT) {
      head = head * 10 + digit;
    } else {
      // The floor keeps a far-off digit from vanishing, so that a tail of 0 means no digits but zeros.
      tailWeight = tailDigits++ < 40 ? tailWeight * 0.1 : tailWeight;
      tail += digit * tailWeight;
    }
  }

  let exponent: number | undefined = 0;
  if (index < length) {
    const letter = code | LOWER_CASE;
    const isHex = letter === 0x78 && index === start + 1 && point < 0 && head === 0;
    if (isHex || index === start) {
      const other = isHex ? scanHex(text, index + 1, format) : scanWord(text, start, code);
      return negative && typeof other === 'number' ? -other : other;
    }
    if (letter === 0x65) exponent = scanExponent(text, index + 1);
    else if (!endsAt(text, index)) return 'malformed';
  }
  if (exponent === undefined || index - start === (point < 0 ? 0 : 1)) return 'malformed';
  if (!format) return 0;

  let magnitude = 0;
  if (head !== 0) {
    const scale = exponent + tailDigits - (point < 0 ? 0 : index - point - 1);
    magnitude = format === DOUBLE ? fastDouble(head, tail, scale) : fastFloat(head, tail, scale);
    if (magnitude === DECLINED) magnitude = exactDecimal(text.slice(start, index), exponent, format);
  }
  return negative ? -magnitude : magnitude;
}
