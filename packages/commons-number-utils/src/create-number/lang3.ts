// Commons Lang 3's createNumber, from top to bottom. The way down takes linear time and makes no Error. Each step that
// might do either is a last one, and belongs to a `Finish`, so `isCreatable` can take the same way and only check.
import type { BigDecimal, BigInteger } from '@java-numerics/java-bignum';
import { Double, Float, tryParseDouble, tryParseFloat } from '@java-numerics/java-double';
import { Integer, Long, tryParseInt } from '@java-numerics/java-integer';
import { isBigDecimalText, radixPrefix } from '@java-numerics/java-lang/internal';
import { type Minor, SINCE } from '../releases/differences.js';
import { hasSignAt, isBlank, isCodePointDigitsFrom, isDigitsFrom } from '../shared/characters.js';
import { createBigDecimal } from '../shared/create-boxed.js';
import { blankText, emptyText, notValid, overrun } from '../shared/refusals.js';
import { decodeBigInteger, isDecodable, tryDecodeInteger, tryDecodeLong } from './decode.js';
import { asFloatOrDouble } from './float-or-double.js';
import { cutUp, isInRange, looksLikeZero, type TextParts } from './text-parts.js';

type Boxed = Integer | Long | Float | Double;

/** What `createNumber` returns. `instanceof` narrows it. */
export type CreatedNumber = Integer | Long | BigInteger | Float | Double | BigDecimal;

interface Finish<Result> {
  integer(text: string): Result;
  long(text: string): Result;
  bigInteger(text: string, minor: Minor): Result;
  bigDecimal(text: string): Result;
  refuse(exceptionFor: (text: string) => Error, text: string): Result;
}

const CREATE: Finish<CreatedNumber> = {
  integer: (text) => Integer.decode(text),
  long: (text) => Long.decode(text),
  bigInteger: decodeBigInteger,
  bigDecimal: createBigDecimal,
  refuse(exceptionFor, text) {
    throw exceptionFor(text);
  },
};

const CHECK: Finish<boolean> = {
  integer: isDecodable,
  long: isDecodable,
  bigInteger: isDecodable,
  bigDecimal: isBigDecimalText,
  refuse: () => false,
};

export function lang3NumberFrom(text: string, minor: Minor): CreatedNumber {
  return read(text, minor, CREATE);
}

/** Whether `lang3NumberFrom` would succeed, in a release that has `secondSignRefused`. */
export function wouldCreate(text: string, minor: Minor): boolean {
  return read(text, minor, CHECK) !== false;
}

function read<Result>(text: string, minor: Minor, finish: Finish<Result>): Boxed | Result {
  const { radix, start } = radixPrefix(text);
  // Every release reads a decimal int alike, so the commonest text goes no further.
  const int = radix === 10 ? tryParseInt(text) : undefined;
  if (int !== undefined) return new Integer(int);

  if (minor < SINCE.leadingBlankRefused) {
    if (isBlank(text)) return finish.refuse(blankText, text);
  } else if (text === '' || text[0] <= ' ') {
    return finish.refuse(text === '' ? emptyText : notValid, text);
  }
  if (radix === 16 && (text[0] !== '+' || minor >= SINCE.plusBeforePrefix)) return readHex(text, start, minor, finish);

  const parts = cutUp(text);
  const { point, marker } = parts;
  if (marker > text.length || (marker >= 0 && marker < point)) return finish.refuse(notValid, text);
  const isLoneSign = text.length === 1 && hasSignAt(text, 0);
  if ((marker >= 0 && marker === point) || (isLoneSign && minor >= SINCE.loneSignOverruns)) {
    return finish.refuse(minor >= SINCE.malformedIsAlwaysNumberFormat ? notValid : overrun, text);
  }
  if (parts.suffix !== undefined) return readSuffixed(text, parts, minor, finish);
  if (point >= 0 || parts.exponent !== undefined) return readDecimal(text, parts, minor, finish);
  return tryDecodeInteger(text) ?? tryDecodeLong(text) ?? finish.bigInteger(text, minor);
}

/** The class of a hex number depends on its digits, not its value: -0x80000000 is a Long. */
function readHex<Result>(whole: string, start: number, minor: Minor, finish: Finish<Result>): Result {
  const isLong = minor >= SINCE.widerLongSuffix && (whole.endsWith('l') || whole.endsWith('L'));
  const text = isLong ? whole.slice(0, -1) : whole;
  while (text[start] === '0') start++;
  const exceeds = (digits: number): boolean =>
    text.length - start > digits || (text.length - start === digits && text[start] > '7');
  if (exceeds(16)) return finish.bigInteger(text, minor);
  return isLong || exceeds(8) ? finish.long(text) : finish.integer(text);
}

/** A suffix names the narrowest class. A value that does not fit it gets a wider one. */
function readSuffixed<Result>(text: string, parts: TextParts, minor: Minor, finish: Finish<Result>): Boxed | Result {
  const { numeric, suffix } = parts;
  if (suffix === 'other') return finish.refuse(notValid, text);
  if (suffix === 'long') {
    const isSigned = minor >= SINCE.widerLongSuffix ? hasSignAt(text, 0) : text[0] === '-';
    const isAllDigits = minor >= SINCE.digitsByCodePoint ? isCodePointDigitsFrom : isDigitsFrom;
    if (!isAllDigits(numeric, isSigned ? 1 : 0)) return finish.refuse(notValid, text);
    return tryDecodeLong(numeric) ?? finish.bigInteger(numeric, minor);
  }
  const isZero = (): boolean => meansZero(text, parts, minor);
  const float = suffix === 'float' ? tryParseFloat(text) : undefined;
  if (isInRange(float, isZero)) return new Float(float);
  const double = tryParseDouble(text);
  if (isInRange(double, isZero)) return new Double(double);
  return isBigDecimalText(numeric) ? finish.bigDecimal(numeric) : finish.refuse(notValid, text);
}

/** With a point or an exponent, a text gets the narrowest class that loses none of its digits. */
function readDecimal<Result>(text: string, parts: TextParts, minor: Minor, finish: Finish<Result>): Boxed | Result {
  const double = tryParseDouble(text);
  const boxed = isInRange(double, () => meansZero(text, parts, minor)) ? asFloatOrDouble(text, double) : undefined;
  return boxed ?? finish.bigDecimal(text);
}

/** Tells a true zero from a value that underflowed. */
function meansZero(text: string, parts: TextParts, minor: Minor): boolean {
  const start = hasSignAt(text, 0) ? 1 : 0;
  if (minor < SINCE.zeroByDigits) return looksLikeZero(text, start, parts);
  return /^0*(\.0*)?$/.test(parts.marker < 0 ? parts.numeric.slice(start) : text.slice(start, parts.marker));
}
