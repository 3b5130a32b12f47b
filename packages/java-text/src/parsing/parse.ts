// Turns what was scanned into the box that Java returns.
import { BigDecimal, type RoundingMode } from '@java-numerics/java-bignum';
import { Double } from '@java-numerics/java-double';
import { Long } from '@java-numerics/java-integer';
import { ArithmeticException, asLong, type JavaNumber } from '@java-numerics/java-lang';
import { trimmed } from '../digits/digits.js';
import type { ParsePosition } from './parse-position.js';
import type { Layout } from '../decimal/layout.js';
import { scan, standsAt } from './scan.js';
import type { Settings } from '../decimal/settings.js';

function quotient(value: BigDecimal, divisor: BigDecimal, mode: RoundingMode): BigDecimal {
  try {
    return value.divide(divisor);
  } catch (error) {
    if (error instanceof ArithmeticException) return value.divide(divisor, mode);
    throw error;
  }
}

/** Java divides before it applies the sign, which shows under `FLOOR` and `CEILING`. */
function bigDecimalOf(sign: string, digits: string, point: number, { multiplier, roundingMode }: Settings): BigDecimal {
  // The count of places wraps as an int.
  const read = digits
    ? new BigDecimal(digits).scaleByPowerOfTen((point - digits.length) | 0)
    : new BigDecimal(`0E${point}`);
  const value = multiplier === 1 ? read : quotient(read, new BigDecimal(multiplier), roundingMode);
  return sign ? value.negate() : value;
}

/** Returns a `Long` where the value is one, and otherwise a `Double`. */
function boxOf(
  sign: string,
  text: string,
  position: number,
  { multiplier, parsesIntegerOnly }: Settings,
): Long | Double {
  const { digits, point } = trimmed(text, position);
  const isWhole = digits.length <= point && point < 20 && (digits !== '' || !sign || parsesIntegerOnly);
  const whole = isWhole ? BigInt(`${sign}0${digits.padEnd(point, '0')}`) : undefined;
  if (whole !== undefined && asLong(whole) === whole && whole % BigInt(multiplier) === 0n) {
    return new Long(asLong(whole / BigInt(multiplier)));
  }
  const value = Double.parseDouble(`${sign}0.${digits}E${point}`) / multiplier;
  if (multiplier === 1) return new Double(value);
  const isLong = Number(asLong(value)) === value && !Object.is(value, -0);
  return isLong || parsesIntegerOnly ? new Long(asLong(value)) : new Double(value);
}

export function parse(text: string, position: ParsePosition, layout: Layout): JavaNumber | null {
  const { settings } = layout;
  const { nan } = settings.symbols;
  const start = position.getIndex();
  if (standsAt(text, start, nan)) {
    position.setIndex(start + nan.length);
    return new Double(NaN);
  }
  const found = scan(text, start, layout);
  if (typeof found === 'number') {
    position.setErrorIndex(found);
    return null;
  }
  const { negative, magnitude, end } = found;
  const { digits, point } = magnitude;
  position.setIndex(end);
  const { multiplier } = settings;
  if (digits === undefined) return new Double(negative === multiplier < 0 ? Infinity : -Infinity);
  if (multiplier === 0) return new Double(digits === '' ? NaN : negative ? -Infinity : Infinity);
  return (settings.parsesBigDecimal ? bigDecimalOf : boxOf)(negative ? '-' : '', digits, point, settings);
}
