import { isSign, skipAsciiDigits } from './characters.js';

/** Whether at least one ASCII digit, and nothing else, stands from `start` on. */
export function isAsciiDigitsFrom(text: string, start: number, radix: number): boolean {
  return start < text.length && skipAsciiDigits(text, start, radix) === text.length;
}

/** Whether the text from `start` on is ASCII digits with an optional point, exponent and type suffix. */
export function isDecimalLiteral(text: string, start: number, allowsPointInLong = false): boolean {
  let index = skipAsciiDigits(text, start);
  if (index === text.length) return index > start;
  const hasPoint = text[index] === '.';
  if (hasPoint) index = skipAsciiDigits(text, index + 1);
  if (index - start === (hasPoint ? 1 : 0)) return false;
  if (index === text.length) return true;
  const letter = text[index];
  if (letter === 'l' || letter === 'L') return index === text.length - 1 && (allowsPointInLong || !hasPoint);
  if (letter === 'e' || letter === 'E') {
    const digits = isSign(text[index + 1]) ? index + 2 : index + 1;
    index = skipAsciiDigits(text, digits);
    if (index === digits) return false;
  }
  return index === text.length || (index === text.length - 1 && 'fFdD'.includes(text[index]));
}
