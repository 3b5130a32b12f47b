// Integers with the prefixes of Integer.decode.
import { BigInteger } from '@java-numerics/java-bignum';
import { Integer, Long, tryParseInt, tryParseLong } from '@java-numerics/java-integer';
import { NumberFormatException } from '@java-numerics/java-lang';
import { radixPrefix } from '@java-numerics/java-lang/internal';
import { type Minor, SINCE } from '../releases/differences.js';
import { hasSignAt, isDigitsFrom } from '../shared/characters.js';
import { emptyText } from '../shared/refusals.js';

/** Whether the text is an integer, of any size. */
export function isDecodable(text: string): boolean {
  const { start, radix } = radixPrefix(text);
  return isDigitsFrom(text, start, radix);
}

function tryDecode<Value>(text: string, tryParse: (digits: string, radix: number) => Value): Value | undefined {
  const { negative, radix, start } = radixPrefix(text);
  if (hasSignAt(text, start)) return undefined;
  return tryParse(radix === 10 ? text : (negative ? '-' : '') + text.slice(start), radix);
}

/** Returns what `Integer.decode` would, without the cost of an exception. */
export function tryDecodeInteger(text: string): Integer | undefined {
  const int = tryDecode(text, tryParseInt);
  return int === undefined ? undefined : new Integer(int);
}

/** The same for `Long.decode`. */
export function tryDecodeLong(text: string): Long | undefined {
  const long = tryDecode(text, tryParseLong);
  return long === undefined ? undefined : new Long(long);
}

export function decodeBigInteger(text: string, minor: Minor): BigInteger {
  if (text === '' && minor >= SINCE.emptyBigIntegerMessage) throw emptyText();
  if (text[0] === '+' && minor < SINCE.plusBeforePrefix) return new BigInteger(text);
  const { negative, radix, start } = radixPrefix(text);
  if (hasSignAt(text, start) && minor >= SINCE.secondSignRefused) {
    throw new NumberFormatException('Sign character in wrong position');
  }
  const value = new BigInteger(text.slice(start), radix);
  return negative ? value.negate() : value;
}
