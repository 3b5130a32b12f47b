// Integers with the prefixes of Integer.decode.
import { BigInteger } from '@java-numerics/java-bignum';
import { Integer, Long, tryParseInt, tryParseLong } from '@java-numerics/java-integer';
import { NumberFormatException } from '@java-numerics/java-lang';
import { radixPrefix } from '@java-numerics/java-lang/internal';
import { type Minor, SINCE } from './behaviours.js';
import { isDigitsFrom, hasSignAt } from './characters.js';

export function isIntegerLiteral(text: string): boolean {
  const { start, radix } = radixPrefix(text);
  return isDigitsFrom(text, start, radix);
}

/** Returns the `Integer`, if allowed, or else the `Long` that `decode` would, without the cost of an exception. */
export function tryDecode(text: string, allowsInt: boolean): Integer | Long | undefined {
  const { negative, radix, start } = radixPrefix(text);
  if (hasSignAt(text, start)) return undefined;
  const digits = radix === 10 ? text : (negative ? '-' : '') + text.slice(start);
  const int = allowsInt ? tryParseInt(digits, radix) : undefined;
  if (int !== undefined) return new Integer(int);
  const long = tryParseLong(digits, radix);
  return long === undefined ? undefined : new Long(long);
}

export function decodeBigInteger(text: string, minor: Minor): BigInteger {
  if (text === '' && minor >= SINCE.emptyBigIntegerMessage) {
    throw new NumberFormatException('An empty string is not a valid number');
  }
  if (text[0] === '+' && minor < SINCE.plusBeforePrefix) return new BigInteger(text);
  const { negative, radix, start } = radixPrefix(text);
  if (hasSignAt(text, start) && minor >= SINCE.secondSignRefused) {
    throw new NumberFormatException('Sign character in wrong position');
  }
  const value = new BigInteger(text.slice(start), radix);
  return negative ? value.negate() : value;
}
