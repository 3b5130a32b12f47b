import { codeAt, digitValue, type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { isDigitsFrom, skipDigits } from './characters.js';
import { isAsciiDigitsFrom, isDecimalLiteral } from './java-literal.js';

/**
 * Returns whether the text looks like a Java number: decimal, hex or octal, with an optional exponent and suffix.
 * `"08"` does not, being bad octal. It does not agree with `createNumber` on every text.
 */
export function isCreatable(argument: NullableString): boolean {
  const text = typeof argument === 'string' ? argument : (stringArg(argument) ?? '');
  const first = codeAt(text, 0);
  const start = first === 0x2d || first === 0x2b ? 1 : 0;
  if ((start === 0 ? first : codeAt(text, 1)) === 0x30) {
    const second = codeAt(text, start + 1);
    const isHex = (second | 0x20) === 0x78;
    if ((isHex || digitValue(second) < 10) && !text.includes('.')) {
      return isHex ? isAsciiDigitsFrom(text, start + 2, 16) : isAsciiDigitsFrom(text, start + 1, 8);
    }
  }
  return isDecimalLiteral(text, start, false);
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
