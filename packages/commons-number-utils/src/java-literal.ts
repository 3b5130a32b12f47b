import { codeAt, digitValue } from '@java-numerics/java-lang/internal';
import { hasSignAt } from './characters.js';

const POINT = 0x2e;
const LOWER_CASE = 0x20;

/** Whether at least one ASCII digit, and nothing else, stands from `start` on. */
export function isAsciiDigitsFrom(text: string, start: number, radix: number): boolean {
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80 || digitValue(code) >= radix) return false;
  }
  return start < text.length;
}

/** Whether an exponent, a type suffix or both stand from `index` on. */
function isEnding(text: string, index: number, allowsLong: boolean): boolean {
  let letter = text.charCodeAt(index) | LOWER_CASE;
  if (letter === 0x6c) return allowsLong && index === text.length - 1;
  if (letter === 0x65) {
    const digits = hasSignAt(text, index + 1) ? index + 2 : index + 1;
    for (index = digits; (codeAt(text, index) - 0x30) >>> 0 <= 9;) index++;
    if (index === digits || index === text.length) return index > digits;
    letter = text.charCodeAt(index) | LOWER_CASE;
  }
  return index === text.length - 1 && (letter === 0x64 || letter === 0x66);
}

/** Whether the text from `start` on is ASCII digits with an optional point, exponent and type suffix. */
export function isDecimalLiteral(text: string, start: number, allowsPointInLong: boolean): boolean {
  const length = text.length;
  let points = 0;
  let index = start;
  for (; index < length; index++) {
    const code = text.charCodeAt(index);
    if ((code - 0x30) >>> 0 <= 9) continue;
    if (code !== POINT) break;
    points++;
  }
  if (points > 1 || index - start === points) return false;
  return index === length || isEnding(text, index, allowsPointInLong || points === 0);
}
