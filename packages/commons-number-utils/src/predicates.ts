import { digitValue, type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { isDigitsFrom, isSign, skipDigits } from './characters.js';
import { isAsciiDigitsFrom, isDecimalLiteral } from './java-literal.js';

/**
 * Returns whether the text looks like a Java number: decimal, hex or octal, with an optional exponent and suffix.
 * `"08"` does not, being bad octal. It does not agree with `createNumber` on every text.
 */
export function isCreatable(argument: NullableString): boolean {
  const text = stringArg(argument);
  if (!text) return false;
  const start = isSign(text[0]) ? 1 : 0;
  if (start + 1 < text.length && text[start] === '0' && !text.includes('.')) {
    if (text[start + 1] === 'x' || text[start + 1] === 'X') return isAsciiDigitsFrom(text, start + 2, 16);
    if (digitValue(text.charCodeAt(start + 1)) < 10) return isAsciiDigitsFrom(text, start + 1, 8);
  }
  return isDecimalLiteral(text, start);
}

/**
 * Returns the same as `isCreatable`.
 *
 * @deprecated As in Commons Lang: use `isCreatable`.
 */
export function isNumber(text: NullableString): boolean {
  return isCreatable(text);
}

/** Returns whether the text is digits of any script, with an optional `-` and an optional point that is not last. */
export function isParsable(argument: NullableString): boolean {
  const text = stringArg(argument) ?? '';
  const start = text.startsWith('-') ? 1 : 0;
  const end = skipDigits(text, start);
  return end === text.length ? end > start : text[end] === '.' && isDigitsFrom(text, end + 1);
}
