// %e, %f, %g and %a. The first three round half up the digits that `toString` prints, not the exact binary value.
import type { BigDecimal } from '@java-numerics/java-bignum';
import { ArithmeticException, type JavaNumber } from '@java-numerics/java-lang';
import { numberClassOf, POWERS_OF_TEN } from '@java-numerics/java-lang/internal';
import { bigDecimalDigits, cut, type Digits, digitsBetween, ZERO } from '../digits/digits.js';
import { fractionDigits, inScript } from '../digits/numerals.js';
import { mismatch } from './arguments.js';
import type { Edition, Numerals } from './edition.js';
import { hexFloat } from './hex-float.js';
import { signed, wholeText } from './number-layout.js';
import { ABSENT, has, type Specifier } from './specifier.js';

const DEFAULT_PRECISION = 6;

function halfUp(value: Digits, count: number): Digits {
  return count >= value.digits.length ? value : cut(value, count, value.digits[count] >= '5');
}

function joined(whole: string, fraction: string, specifier: Specifier, numerals: Numerals): string {
  const separator = fraction !== '' || has(specifier, '#') ? numerals.decimal : '';
  return wholeText(whole, specifier, numerals) + separator + inScript(fraction, numerals.zero);
}

function fixed(value: Digits, places: number, specifier: Specifier, numerals: Numerals): string {
  const { digits, point } = halfUp(value, value.point + places);
  const whole = point > 0 ? digitsBetween(digits, 0, point) : '0';
  return joined(whole, digitsBetween(digits, point, point + places), specifier, numerals);
}

/**
 * `fixed` without the digits, for values of under 14 places in all. There the tie between two results is a decimal of
 * at most 15 digits, and the division gives the double nearest to it. Any other double prints on its own side of it.
 */
function quickFixed(
  magnitude: number,
  places: number,
  specifier: Specifier,
  numerals: Numerals,
  edition: Edition,
): string | undefined {
  const unit = POWERS_OF_TEN[places];
  const below = Math.floor(magnitude * unit);
  if (!(places < 10 && below < 1e14)) return undefined;
  const tie = (below + 0.5) / unit;
  // JDK 17 does not always print the fewest digits.
  if (magnitude === tie && edition.release === 17) return undefined;
  const units = magnitude < tie ? below : below + 1;
  const whole = Math.floor(units / unit);
  const fraction = fractionDigits((units - whole * unit) | 0, places);
  if (specifier.flags === '' && numerals.zero === '0' && places > 0) return whole + numerals.decimal + fraction;
  return joined(`${whole}`, fraction, specifier, numerals);
}

function scientific(
  value: Digits,
  places: number,
  specifier: Specifier,
  numerals: Numerals,
  zeroExponent: number,
): string {
  const { digits, point } = halfUp(value, places + 1);
  const exponent = digits === '' ? zeroExponent : point - 1;
  const marker = (specifier.isUpperCase ? 'E' : 'e') + (exponent < 0 ? '-' : '+');
  const significand = joined(digits[0] ?? '0', digitsBetween(digits, 1, places + 1), specifier, numerals);
  return significand + marker + inScript(`${Math.abs(exponent)}`.padStart(2, '0'), numerals.zero);
}

/** A zero `BigDecimal` shows its scale as `zeroExponent`. */
function decimalText(
  value: Digits,
  precision: number,
  specifier: Specifier,
  numerals: Numerals,
  zeroExponent = 0,
): string {
  if (specifier.conversion === 'f') return fixed(value, precision, specifier, numerals);
  if (specifier.conversion === 'e') return scientific(value, precision, specifier, numerals, zeroExponent);
  const count = Math.max(precision, 1);
  const point = value.digits === '' ? 1 : halfUp(value, count).point;
  return point > -4 && point <= count && (value.digits !== '' || zeroExponent === 0)
    ? fixed(value, count - point, specifier, numerals)
    : scientific(value, count - 1, specifier, numerals, zeroExponent);
}

function doubleText(
  value: number,
  precision: number,
  specifier: Specifier,
  numerals: Numerals,
  edition: Edition,
): string {
  const negative = value < 0 || 1 / value < 0;
  const magnitude = Math.abs(value);
  if (magnitude < Infinity && specifier.conversion !== 'a') {
    const text =
      (specifier.conversion === 'f' ? quickFixed(magnitude, precision, specifier, numerals, edition) : undefined) ??
      decimalText(magnitude === 0 ? ZERO : edition.digitsOf(magnitude), precision, specifier, numerals);
    return signed(text, negative, specifier, numerals.zero);
  }
  let text = 'NaN';
  if (magnitude === Infinity) {
    text = signed('Infinity', negative, { ...specifier, width: ABSENT }, '0');
  } else if (magnitude < Infinity) {
    // Java pads to the width before it adds zeros to the fraction, so those stick out.
    const [hex, addedZeros] = hexFloat(magnitude, specifier.precision);
    text = signed(hex, negative, { ...specifier, width: specifier.width + addedZeros }, '0', '0x');
  }
  return specifier.isUpperCase ? text.toUpperCase() : text;
}

/** Java rounds a `BigDecimal` with its own arithmetic, which fails at the ends of the range of scales. */
function requireJavaScale(value: BigDecimal, conversion: string, precision: number): void {
  if (value.signum() === 0 || Math.abs(value.scale()) < 1e8) return;
  if (conversion === 'f') {
    if (value.scale() > precision) value.setScale(precision, 'HALF_UP');
  } else {
    const kept = conversion === 'e' ? precision + 1 : Math.max(precision, 1);
    if (value.scale() - value.precision() + kept < -0x80000000) throw new ArithmeticException('Underflow');
  }
}

export function convertFloating(value: unknown, specifier: Specifier, numerals: Numerals, edition: Edition): string {
  const precision = specifier.precision === ABSENT ? DEFAULT_PRECISION : specifier.precision;
  if (typeof value === 'number') return doubleText(value, precision, specifier, numerals, edition);
  const name = numberClassOf(value);
  if (name === 'Double' || name === 'Float') {
    return doubleText((value as JavaNumber).doubleValue(), precision, specifier, numerals, edition);
  }
  if (name !== 'BigDecimal' || specifier.conversion === 'a') throw mismatch(specifier.conversion, value);
  const decimal = value as BigDecimal;
  requireJavaScale(decimal, specifier.conversion, precision);
  let text = decimalText(bigDecimalDigits(decimal), precision, specifier, numerals, 0 - decimal.scale());
  // Java does not pad the exponent of a value that rounds to ten digits with a scale of 0.
  if (
    text.endsWith(inScript('+09', numerals.zero)) &&
    Math.min(decimal.precision(), precision + 1) === 10 &&
    specifier.conversion === 'e'
  ) {
    text = text.slice(0, -2) + text.slice(-1);
  }
  return signed(text, decimal.signum() < 0, specifier, numerals.zero);
}
