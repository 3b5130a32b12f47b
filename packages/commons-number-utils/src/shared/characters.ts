import { codeAt, digitValue, type NullableString, stringArg } from '@java-numerics/java-lang/internal';

const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
/** The first white space after `SPACE`. */
const OGHAM_SPACE = 0x1680;

export function hasSignAt(text: string, index: number): boolean {
  const code = codeAt(text, index);
  return code === MINUS || code === PLUS;
}

/** Returns where the digits that start at `index` end. Digits of every script count. */
export function skipDigits(text: string, index: number, radix = 10): number {
  while (index < text.length && digitValue(text.charCodeAt(index)) < radix) index++;
  return index;
}

/** Whether at least one digit, and nothing else, stands from `start` on. */
export function isDigitsFrom(text: string, start: number, radix = 10): boolean {
  return start < text.length && skipDigits(text, start, radix) === text.length;
}

/** The same, where a surrogate pair may be a digit too. */
export function isCodePointDigitsFrom(text: string, start: number): boolean {
  for (const character of text.slice(start)) if (digitValue(character.codePointAt(0) ?? 0) > 9) return false;
  return start < text.length;
}

/** Returns whether the text is one or more decimal digits of any script, with no sign or point. `null` is not. */
export function isDigits(text: NullableString): boolean {
  return isDigitsFrom(stringArg(text) ?? '', 0);
}

/** Whether the text is empty or all white space to `Character.isWhitespace`, which leaves out no-break spaces. */
export function isBlank(text: string): boolean {
  if (codeAt(text, 0) > SPACE && codeAt(text, 0) < OGHAM_SPACE) return false;
  // eslint-disable-next-line no-control-regex -- Java counts these control characters as white space
  return !/[^\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/.test(text);
}
