// The grammar of a Java number literal, as `isCreatable` and 2.6's `isNumber` take it: ASCII only, in one pass.
import { codeAt, digitValue } from '@java-numerics/java-lang/internal';
import { hasSignAt } from './characters.js';

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LETTER_D = 0x64;
const LETTER_E = 0x65;
const LETTER_F = 0x66;
const LETTER_L = 0x6c;
const LETTER_X = 0x78;
const LAST_ASCII = 0x7f;
/** Setting this bit turns an ASCII letter to lower case. */
const LOWER_CASE = 0x20;

/** Commons Lang 3's rule: hex after `0x`, octal after a `0` unless there is a point, and else decimal. */
export function isLang3Literal(text: string): boolean {
  const first = codeAt(text, 0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  if ((start === 0 ? first : codeAt(text, 1)) === ZERO) {
    const second = codeAt(text, start + 1);
    const isHex = (second | LOWER_CASE) === LETTER_X;
    if ((isHex || digitValue(second) < 10) && !text.includes('.')) {
      return isHex ? isAsciiDigitsFrom(text, start + 2, 16) : isAsciiDigitsFrom(text, start + 1, 8);
    }
  }
  return isDecimalLiteral(text, start, false);
}

/** Commons Lang 2's rule, which knows no `+`, no `0X` and no octal, and lets a long have a point. */
export function isLang2Literal(text: string): boolean {
  const start = text.startsWith('-') ? 1 : 0;
  return text.startsWith('0x', start) ? isAsciiDigitsFrom(text, start + 2, 16) : isDecimalLiteral(text, start, true);
}

/** Whether at least one ASCII digit, and nothing else, stands from `start` on. */
function isAsciiDigitsFrom(text: string, start: number, radix: number): boolean {
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > LAST_ASCII || digitValue(code) >= radix) return false;
  }
  return start < text.length;
}

/** Whether the text from `start` on is ASCII digits with an optional point, exponent and type suffix. */
function isDecimalLiteral(text: string, start: number, allowsPointInLong: boolean): boolean {
  const length = text.length;
  let points = 0;
  let index = start;
  for (; index < length; index++) {
    const code = text.charCodeAt(index);
    if ((code - ZERO) >>> 0 <= 9) continue;
    if (code !== POINT) break;
    points++;
  }
  if (points > 1 || index - start === points) return false;
  return index === length || isEnding(text, index, allowsPointInLong || points === 0);
}

/** Whether an exponent, a type suffix or both stand from `index` on. */
function isEnding(text: string, index: number, allowsLong: boolean): boolean {
  let letter = text.charCodeAt(index) | LOWER_CASE;
  if (letter === LETTER_L) return allowsLong && index === text.length - 1;
  if (letter === LETTER_E) {
    const digits = hasSignAt(text, index + 1) ? index + 2 : index + 1;
    for (index = digits; (codeAt(text, index) - ZERO) >>> 0 <= 9;) index++;
    if (index === digits || index === text.length) return index > digits;
    letter = text.charCodeAt(index) | LOWER_CASE;
  }
  return index === text.length - 1 && (letter === LETTER_D || letter === LETTER_F);
}
