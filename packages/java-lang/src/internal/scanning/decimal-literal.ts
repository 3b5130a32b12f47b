// The grammar of `new BigDecimal(String)`, in linear time and without an Error.
import { digitValue } from './digit-value.js';

export interface DecimalLiteral {
  negative: boolean;
  /** The digits as an integer, which is exact if it is a safe one. */
  roughDigits: number;
  /** Its low 32 bits, which are always exact. */
  lowBits: number;
  /** Where the digits and their point start and end. */
  start: number;
  end: number;
  /** It may be outside an int. */
  scale: number;
}

/** The message of Java's `NumberFormatException`, which is `null` when the text ends too soon. */
export type LiteralFlaw = string | null;

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Java words one message differently for a text that is longer than this after its sign. */
const SHORT_LENGTH = 18;
const MAX_EXPONENT_DIGITS = 10;

function scanExponent(text: string, index: number): number | LiteralFlaw {
  const negative = text[index] === '-';
  if (negative || text[index] === '+') index++;
  if (index >= text.length) return null;
  while (text.length - index > MAX_EXPONENT_DIGITS && digitValue(text.charCodeAt(index)) === 0) index++;
  if (text.length - index > MAX_EXPONENT_DIGITS) return 'Too many nonzero exponent digits.';
  let exponent = 0;
  for (; index < text.length; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit > 9) return 'Not a digit.';
    exponent = exponent * 10 + digit;
  }
  return negative ? 0 - exponent : exponent;
}

function strayCharacter(character: string, length: number): string {
  return length > SHORT_LENGTH
    ? 'Character array is missing "e" notation exponential mark.'
    : `Character ${character} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`;
}

export function scanDecimalLiteral(text: string): DecimalLiteral | LiteralFlaw {
  const length = text.length;
  if (length === 0) return null;
  const sign = text.charCodeAt(0);
  const start = sign === MINUS || sign === PLUS ? 1 : 0;
  let roughDigits = 0;
  let lowBits = 0;
  let point = -1;
  let end = start;
  for (; end < length; end++) {
    const code = text.charCodeAt(end);
    if (code === POINT) {
      if (point >= 0) return 'Character array contains more than one decimal point.';
      point = end;
    } else {
      const digit = (code - ZERO) >>> 0 <= 9 ? code - ZERO : digitValue(code);
      if (digit > 9) break;
      roughDigits = roughDigits * 10 + digit;
      lowBits = (lowBits * 10 + digit) | 0;
    }
  }

  let scale = point < 0 ? 0 : end - point - 1;
  if (end < length) {
    if (text[end] !== 'e' && text[end] !== 'E') return strayCharacter(text[end], length - start);
    const exponent = scanExponent(text, end + 1);
    if (typeof exponent !== 'number') return exponent;
    scale -= exponent;
  }
  if (end - start === (point < 0 ? 0 : 1)) return 'No digits found.';
  return { negative: sign === MINUS, roughDigits, lowBits, start, end, scale };
}

/** Whether a scan found a literal that a BigDecimal can hold. */
export function isInScaleRange(scanned: DecimalLiteral | LiteralFlaw): scanned is DecimalLiteral {
  return typeof scanned === 'object' && scanned !== null && (scanned.scale | 0) === scanned.scale;
}

/** Whether `new BigDecimal(text)` would succeed in Java. */
export function isBigDecimalText(text: string): boolean {
  return isInScaleRange(scanDecimalLiteral(text));
}
