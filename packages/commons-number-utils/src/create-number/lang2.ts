// Commons Lang 2.6 has two createNumbers, which differ only in how they treat some malformed texts.
import { BigDecimal, BigInteger } from '@java-numerics/java-bignum';
import { Double, Float, tryParseDouble, tryParseFloat } from '@java-numerics/java-double';
import { Integer, Long, tryParseLong } from '@java-numerics/java-integer';
import { NumberFormatException } from '@java-numerics/java-lang';
import { isBigDecimalText } from '@java-numerics/java-lang/internal';
import { isDigits, isDigitsFrom } from '../shared/characters.js';
import { refuseBlank } from '../shared/create-boxed.js';
import { notValid, overrun } from '../shared/refusals.js';
import { tryDecodeInteger } from './decode.js';
import type { CreatedNumber } from './lang3.js';
import { cutUp, isInRange, looksLikeZero, type TextParts } from './text-parts.js';

/** Beyond an int, a leading zero no longer means octal. */
function longOrWider(text: string): Long | BigInteger {
  const long = tryParseLong(text);
  return long === undefined ? new BigInteger(text) : new Long(long);
}

function fromSuffixed(text: string, { numeric, suffix }: TextParts, isZero: () => boolean): CreatedNumber {
  if (suffix === 'other') throw notValid(text);
  if (suffix === 'long') {
    if (numeric === '') throw overrun(text);
    if (!isDigitsFrom(numeric, text[0] === '-' ? 1 : 0)) throw notValid(text);
    return longOrWider(numeric);
  }
  const float = suffix === 'float' ? tryParseFloat(numeric) : undefined;
  if (isInRange(float, isZero)) return new Float(float);
  // Here a double counts as underflowed as soon as it would as a float.
  const double = tryParseDouble(numeric);
  if (isInRange(double, isZero) && (Math.fround(double) !== 0 || isZero())) return new Double(double);
  if (isBigDecimalText(numeric)) return new BigDecimal(numeric);
  throw notValid(text);
}

function fromText(text: string, isMathClass: boolean): CreatedNumber | null {
  if (text.startsWith('--')) return null;
  if (text.startsWith('0x') || text.startsWith('-0x')) return Integer.decode(text);
  const parts = cutUp(text, !isMathClass);
  const { point, marker } = parts;
  if ((marker >= 0 && marker < point) || (isMathClass && marker > text.length)) throw notValid(text);
  if ((marker >= 0 && marker === point) || marker > text.length) throw overrun(text);

  const isZero = (): boolean => looksLikeZero(text, 0, parts);
  if (parts.suffix !== undefined) return fromSuffixed(text, parts, isZero);
  if (point < 0 && parts.exponent === undefined) return tryDecodeInteger(text) ?? longOrWider(text);
  const float = tryParseFloat(text);
  if (isInRange(float, isZero)) return new Float(float);
  const double = tryParseDouble(text);
  return isInRange(double, isZero) ? new Double(double) : new BigDecimal(text);
}

/** `org.apache.commons.lang.NumberUtils.createNumber`. */
export function langNumberFrom(text: string): CreatedNumber | null {
  if (text === '') throw new NumberFormatException('"" is not a valid number.');
  if (text.length === 1 && !isDigits(text)) throw notValid(text);
  return fromText(text, false);
}

/** `org.apache.commons.lang.math.NumberUtils.createNumber`. */
export function mathNumberFrom(text: string): CreatedNumber | null {
  return fromText(refuseBlank(text), true);
}
