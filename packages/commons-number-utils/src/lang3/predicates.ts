import { type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { isDigitsFrom, skipDigits } from '../shared/characters.js';
import { isLang3Literal } from '../shared/java-literal.js';

/**
 * Returns whether the text looks like a Java number: decimal, hex or octal, with an optional exponent and suffix.
 * `"08"` does not, being bad octal. It does not agree with `createNumber` on every text.
 */
export function isCreatable(text: NullableString): boolean {
  return isLang3Literal(typeof text === 'string' ? text : (stringArg(text) ?? ''));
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
