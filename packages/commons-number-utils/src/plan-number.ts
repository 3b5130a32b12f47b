// What createNumber makes of a text, decided in linear time and without an Error, so that isCreatable can share it.
import { Double, Float, tryParseDouble, tryParseFloat } from '@java-numerics/java-double';
import { isBigDecimalText, radixPrefix } from '@java-numerics/java-lang/internal';
import { type Minor, SINCE } from './behaviours.js';
import { hasSignAt, isBlank, isCodePointDigitsFrom, isDigitsFrom } from './characters.js';
import { asFloatOrDouble } from './float-or-double.js';
import { cutUp, isInRange, looksLikeZero, type NumberParts } from './number-parts.js';

export type Plan =
  | { kind: 'refuse'; why: 'empty' | 'blank' | 'malformed' | 'overrun' }
  | { kind: 'ready'; value: Float | Double }
  /** Decode as exactly this class, or as the first that fits, from it up. */
  | { kind: 'Integer' | 'Long' | 'BigInteger' | 'from Integer' | 'from Long'; text: string }
  | { kind: 'decimal'; text: string };

const MALFORMED: Plan = { kind: 'refuse', why: 'malformed' };

/** The class of a hex number depends on its digits, not its value: -0x80000000 is a Long. */
function planHex(whole: string, start: number, minor: Minor): Plan {
  const isLong = minor >= SINCE.widerLongSuffix && (whole.endsWith('l') || whole.endsWith('L'));
  const text = isLong ? whole.slice(0, -1) : whole;
  while (text[start] === '0') start++;
  const exceeds = (digits: number): boolean =>
    text.length - start > digits || (text.length - start === digits && text[start] > '7');
  return { kind: exceeds(16) ? 'BigInteger' : isLong || exceeds(8) ? 'Long' : 'Integer', text };
}

function meansZero(text: string, parts: NumberParts, minor: Minor): boolean {
  const start = hasSignAt(text, 0) ? 1 : 0;
  if (minor < SINCE.zeroByDigits) return looksLikeZero(text, start, parts);
  return /^0*(\.0*)?$/.test(parts.marker < 0 ? parts.numeric.slice(start) : text.slice(start, parts.marker));
}

function planSuffixed(text: string, parts: NumberParts, minor: Minor): Plan {
  const { numeric } = parts;
  const suffix = text.slice(-1);
  if (suffix === 'l' || suffix === 'L') {
    const isSigned = minor >= SINCE.widerLongSuffix ? hasSignAt(text, 0) : text[0] === '-';
    const isAllDigits = minor >= SINCE.digitsByCodePoint ? isCodePointDigitsFrom : isDigitsFrom;
    return isAllDigits(numeric, isSigned ? 1 : 0) ? { kind: 'from Long', text: numeric } : MALFORMED;
  }
  if (!'fFdD'.includes(suffix)) return MALFORMED;
  const isZero = (): boolean => meansZero(text, parts, minor);
  const float = suffix === 'f' || suffix === 'F' ? tryParseFloat(text) : undefined;
  if (isInRange(float, isZero)) return { kind: 'ready', value: new Float(float) };
  const double = tryParseDouble(text);
  if (isInRange(double, isZero)) return { kind: 'ready', value: new Double(double) };
  return isBigDecimalText(numeric) ? { kind: 'decimal', text: numeric } : MALFORMED;
}

function planDecimal(text: string, parts: NumberParts, minor: Minor): Plan {
  const double = tryParseDouble(text);
  const value = isInRange(double, () => meansZero(text, parts, minor)) ? asFloatOrDouble(text, double) : undefined;
  return value ? { kind: 'ready', value } : { kind: 'decimal', text };
}

export function planNumber(text: string, minor: Minor): Plan {
  if (minor < SINCE.leadingBlankRefused) {
    if (isBlank(text)) return { kind: 'refuse', why: 'blank' };
  } else if (text === '' || text.charCodeAt(0) <= 0x20) {
    return { kind: 'refuse', why: text === '' ? 'empty' : 'malformed' };
  }
  const { radix, start } = radixPrefix(text);
  if (radix === 16 && (text[0] !== '+' || minor >= SINCE.plusBeforePrefix)) return planHex(text, start, minor);

  const parts = cutUp(text);
  const { point, marker } = parts;
  if (marker > text.length || (marker >= 0 && marker < point)) return MALFORMED;
  if (
    (marker >= 0 && marker === point) ||
    (text.length === 1 && hasSignAt(text, 0) && minor >= SINCE.loneSignOverruns)
  ) {
    return minor >= SINCE.malformedIsAlwaysNumberFormat ? MALFORMED : { kind: 'refuse', why: 'overrun' };
  }
  if (parts.hasSuffix) return planSuffixed(text, parts, minor);
  return point < 0 && parts.exponent === undefined ? { kind: 'from Integer', text } : planDecimal(text, parts, minor);
}
