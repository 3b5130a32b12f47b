import { ArithmeticException } from '@java-numerics/java-lang';
import { POWERS_OF_TEN } from '@java-numerics/java-lang/internal';
import { lowestSetBit } from '../integer/bits.js';
import { removeFactor } from '../integer/powers.js';
import { log10Floor } from '../integer/size.js';
import { areMany, requireDigits, requireWorkingDigits } from '../limit.js';
import type { RoundingMode } from '../rounding-mode.js';
import { add, compare, multiply } from './arithmetic.js';
import {
  checkedRoundedScale,
  checkedScale,
  type Context,
  type Decimal,
  decimal,
  EXACT,
  isSafe,
  magnitudeOf,
  nearestScale,
  negated,
  precisionOf,
  SAFE_POWER,
  signOf,
  stripped,
  withZeros,
} from './decimal.js';
import { atScale, requireJavaPower, rounded, roundedQuotient, roundedSafeQuotient, roundedSpeck } from './rounding.js';

/** Above this precision, it pays to look for a short exact quotient first. */
const LARGE_PRECISION = 1000;

/** Java's message depends on whether it would have divided longs or BigIntegers. */
function zeroDivisorAtScale(dividend: Decimal, zeros: number): ArithmeticException {
  const scaled = Math.abs(zeros) <= 18 ? withZeros(magnitudeOf(dividend).unscaled, Math.max(zeros, 0)) : undefined;
  return new ArithmeticException(
    scaled !== undefined && scaled < 1n << 63n ? '/ by zero' : 'BigInteger divide by zero',
  );
}

/** Returns how many zeros the dividend gets, or minus how many the divisor does. Java lets these ints wrap. */
function zerosForScale(a: Decimal, b: Decimal, scale: number): number {
  if (checkedScale(scale + b.scale, a.unscaled === 0) > a.scale) return Math.max((scale + b.scale - a.scale) | 0, 0);
  return 0 - Math.max((checkedScale(a.scale - scale, b.unscaled === 0) - b.scale) | 0, 0);
}

export function divideToScale(a: Decimal, b: Decimal, scale: number, mode: RoundingMode): Decimal {
  const zeros = zerosForScale(a, b, scale);
  if (zeros < 0 || a.unscaled === 0 || b.unscaled === 0) requireJavaPower(Math.abs(zeros));
  if (b.unscaled === 0) throw zeroDivisorAtScale(a, zeros);
  return scaledQuotient(a, b, zeros, scale, mode);
}

/** Divides the unscaled values, the dividend's times 10^zeros, and gives the result `scale`. */
function scaledQuotient(a: Decimal, b: Decimal, zeros: number, scale: number, mode: RoundingMode): Decimal {
  if (typeof a.unscaled === 'number' && typeof b.unscaled === 'number' && Math.abs(zeros) <= SAFE_POWER) {
    const dividend = a.unscaled * POWERS_OF_TEN[Math.max(zeros, 0)];
    const divisor = b.unscaled * POWERS_OF_TEN[Math.max(-zeros, 0)];
    if (isSafe(dividend) && isSafe(divisor)) return { unscaled: roundedSafeQuotient(dividend, divisor, mode), scale };
  }
  if (a.unscaled === 0) return { unscaled: 0, scale };
  if (areMany(zeros)) {
    const size = log10Floor(BigInt(a.unscaled)) - log10Floor(BigInt(b.unscaled)) + zeros;
    if (size < -2) return { unscaled: roundedSpeck(signOf(a) * signOf(b), mode), scale };
    requireDigits(size - 1);
  }
  return decimal(
    roundedQuotient(withZeros(a.unscaled, Math.max(zeros, 0)), withZeros(b.unscaled, Math.max(-zeros, 0)), mode),
    scale,
  );
}

function preferredScale(a: Decimal, b: Decimal): number {
  if (b.unscaled === 0) throw new ArithmeticException(a.unscaled === 0 ? 'Division undefined' : 'Division by zero');
  return checkedScale(a.scale - b.scale, true);
}

/** A quotient terminates when the divisor, without its twos and fives, divides the dividend. */
function terminatingQuotient(a: Decimal, b: Decimal): Decimal | undefined {
  const twos = lowestSetBit(BigInt(b.unscaled));
  const [rest, fives] = removeFactor(BigInt(b.unscaled) >> BigInt(twos), 5n, Infinity);
  const dividend = BigInt(a.unscaled);
  if (dividend % rest !== 0n) return undefined;
  const zeros = Math.max(twos, fives);
  requireWorkingDigits(log10Floor(dividend / rest) + (zeros - fives) * 0.69 + (zeros - twos) * 0.3);
  const unscaled = ((dividend / rest) * 5n ** BigInt(zeros - fives)) << BigInt(zeros - twos);
  return stripped(decimal(unscaled, a.scale - b.scale + zeros), a.scale - b.scale);
}

/** Returns how many zeros the dividend needs for a quotient of exactly `precision` digits. */
function zerosForPrecision(a: Decimal, b: Decimal, precision: number): number {
  const [aDigits, bDigits] = [precisionOf(a), precisionOf(b)];
  const leadsLower = compare(magnitudeOf({ ...a, scale: aDigits }), magnitudeOf({ ...b, scale: bDigits })) < 0;
  return precision - aDigits + bDigits - (leadsLower ? 0 : 1);
}

/** Java tries a precision that any exact quotient fits, and takes a scale that overflows there for no such quotient. */
function hasRoomForExactQuotient(a: Decimal, b: Decimal): boolean {
  const preferred = a.scale - b.scale;
  if (Math.abs(preferred) < 0x70000000) return true;
  const scale = preferred + zerosForPrecision(a, b, precisionOf(a) + Math.ceil((10 * precisionOf(b)) / 3));
  return (preferred | 0) === preferred && (scale | 0) === scale;
}

function roundedDivision(a: Decimal, b: Decimal, context: Context): Decimal {
  const { precision, roundingMode } = context;
  requireDigits(precision);
  const zeros = zerosForPrecision(a, b, precision);
  const scale = checkedRoundedScale(a.scale - b.scale + zeros);
  const preferred = checkedRoundedScale(a.scale - b.scale);
  const dividend = withZeros(a.unscaled, Math.max(zeros, 0));
  const divisor = withZeros(b.unscaled, Math.max(-zeros, 0));
  const quotient = roundedQuotient(dividend, divisor, roundingMode);
  const result = decimal(quotient, scale);
  return quotient * divisor === dividend ? stripped(result, preferred) : rounded(result, context);
}

export function divide(a: Decimal, b: Decimal, context: Context): Decimal {
  const { precision } = context;
  const preferred = preferredScale(a, b);
  if (a.unscaled === 0) return { unscaled: 0, scale: preferred };
  const triesExact = (precision === 0 || precision > LARGE_PRECISION) && hasRoomForExactQuotient(a, b);
  const exact = triesExact ? terminatingQuotient(a, b) : undefined;
  if (exact && (precision === 0 || precisionOf(exact) <= precision)) return exact;
  if (precision > 0) return roundedDivision(a, b, context);
  throw new ArithmeticException('Non-terminating decimal expansion; no exact representable decimal result.');
}

export function remainderAfter(a: Decimal, b: Decimal, quotient: Decimal): Decimal {
  return add(a, negated(multiply(quotient, b, EXACT)), EXACT);
}

/** Returns the integer part of the quotient, which must fit the context's precision without rounding. */
export function divideToInteger(a: Decimal, b: Decimal, { precision }: Context): Decimal {
  const preferred = preferredScale(a, b);
  if (compare(magnitudeOf(a), magnitudeOf(b)) < 0) return { unscaled: 0, scale: preferred };
  if (precision === 0) return nearestScale(scaledQuotient(a, b, b.scale - a.scale, 0, 'DOWN'), preferred, 0);

  const leading = divide(a, b, { precision, roundingMode: 'DOWN' });
  if (leading.scale < 0 && compare(magnitudeOf(remainderAfter(a, b, leading)), magnitudeOf(b)) >= 0) {
    throw new ArithmeticException('Division impossible');
  }
  return nearestScale(leading.scale > 0 ? atScale(leading, 0, 'DOWN') : leading, preferred, precision);
}
