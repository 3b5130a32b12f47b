// Puts the whole part, the fraction and the exponent of a number together.
//
// A fault in a strict format's groups only ends the number early. The suffix then fails to match there, which gives the
// error index. A suffix that starts with a separator can still match, and then the digits so far are the answer.
import type { Layout } from '../decimal/layout.js';
import { isGroupingAt, scanDigits, scanExponent, scanWholePart, type WholePart } from './scan-digits.js';

/** 0.`digits` × 10^`point`. The digits have no leading zeros, and keep the trailing ones for a `BigDecimal`'s scale. */
interface Significand {
  /** Absent for an infinity. */
  readonly digits?: string;
  readonly point: number;
}

export interface Magnitude extends Significand {
  /** Where the suffix must start. */
  readonly end: number;
  /** Where the decimal separator stands. */
  readonly pointAt?: number;
}

const MIN_INT = -0x80000000;
const MAX_INT = 0x7fffffff;

/** Where Java ends a strict number whose only grouping separator is in the fraction, wherever that number starts. */
const END_AT_STRAY_SEPARATOR = 1;

function withoutLeadingZeros(digits: string): string {
  let start = 0;
  while (digits[start] === '0') start++;
  return digits.slice(start);
}

function shifted(point: number, exponent: number): number {
  return Math.max(MIN_INT, Math.min(point + exponent, MAX_INT));
}

/** At a fault in the whole part, Java has not yet placed the point. */
function cutShort(whole: WholePart, end: number): Magnitude {
  return { digits: withoutLeadingZeros(whole.digits), point: 0, end };
}

function significandOf(whole: string, fraction: string): Significand {
  const digits = withoutLeadingZeros(whole + fraction);
  return { digits, point: digits.length - fraction.length };
}

/** The fraction is dropped, but each of its zeros still adds to the scale of a zero. */
function integerSignificandOf(whole: string, fraction: string): Significand {
  const digits = withoutLeadingZeros(whole);
  if (digits !== '') return { digits, point: digits.length };
  const otherDigits = fraction.replaceAll('0', '');
  return { digits, point: otherDigits.length - fraction.length };
}

function withoutFraction(text: string, whole: WholePart, layout: Layout): Magnitude | undefined {
  const { dueEnd } = whole;
  const exponent = scanExponent(text, whole.end, layout);
  // Java measures the last group with the exponent in it.
  if (dueEnd !== undefined && exponent.end !== dueEnd) return cutShort(whole, Math.min(exponent.end - 1, dueEnd));
  if (whole.digits === '') return undefined;

  const digits = withoutLeadingZeros(whole.digits);
  // A grouping separator that no digit follows is not part of the number.
  const end = whole.endsInSeparator ? whole.end - 1 : exponent.end;
  return { digits, point: shifted(digits.length, exponent.value), end };
}

function withFraction(text: string, whole: WholePart, layout: Layout): Magnitude | undefined {
  const { isStrict, parsesIntegerOnly } = layout.settings;
  const { end: pointAt, dueEnd } = whole;
  if (dueEnd !== undefined && pointAt !== dueEnd) return cutShort(whole, Math.min(pointAt, dueEnd));

  const fraction = scanDigits(text, pointAt + 1, layout);
  const fractionEnd = pointAt + 1 + fraction.length;
  const { digits, point } = (parsesIntegerOnly ? integerSignificandOf : significandOf)(whole.digits, fraction);
  const isAtDecimal = text[fractionEnd] === layout.decimal;
  const isAtGrouping = isGroupingAt(text, fractionEnd, layout);
  const isAtSeparator = isAtDecimal || isAtGrouping;
  // To a strict format, a separator after the fraction ends a group that is too long.
  if (isAtSeparator && dueEnd !== undefined) return { digits, point, end: dueEnd, pointAt };
  if (isAtGrouping && isStrict) return { digits, point, end: END_AT_STRAY_SEPARATOR, pointAt };
  if (whole.digits === '' && fraction === '') return undefined;

  const exponent = isAtSeparator ? { value: 0, end: fractionEnd } : scanExponent(text, fractionEnd, layout);
  const end = whole.endsInSeparator && fraction === '' ? pointAt - 1 : exponent.end;
  return { digits, point: parsesIntegerOnly ? point : shifted(point, exponent.value), end, pointAt };
}

/** Returns the number without a sign that stands at `start`, if there is one. */
export function scanMagnitude(text: string, start: number, layout: Layout): Magnitude | undefined {
  const { symbols, parsesIntegerOnly } = layout.settings;
  if (text.startsWith(symbols.infinity, start)) return { point: 0, end: start + symbols.infinity.length };

  const whole = scanWholePart(text, start, layout);
  if (whole.isFaulty) return cutShort(whole, whole.end);
  if (text[whole.end] !== layout.decimal) return withoutFraction(text, whole, layout);
  if (parsesIntegerOnly && whole.end === start) return undefined;
  return withFraction(text, whole, layout);
}
