// The value inside a BigDecimal, and what every algorithm on it needs.
import { ArithmeticException } from '@java-numerics/java-lang';
import { POWERS_OF_TEN } from '@java-numerics/java-lang/internal';
import { removeFactor } from '../integer/powers.js';
import { digitCount, log10Floor, remembered, tenTo } from '../integer/size.js';
import { areMany, requireDigits, requireWorkingDigits } from '../limit.js';
import type { RoundingMode } from '../rounding-mode.js';

/**
 * unscaled × 10^-scale. The unscaled value is a `number` exactly when it is a safe integer, and never -0. That keeps
 * everyday amounts off `bigint`, and gives equal decimals equal fields.
 */
export interface Decimal {
  readonly unscaled: number | bigint;
  readonly scale: number;
}

/** What a `MathContext` holds. A precision of 0 means exact. */
export interface Context {
  readonly precision: number;
  readonly roundingMode: RoundingMode;
}

export const EXACT: Context = { precision: 0, roundingMode: 'UNNECESSARY' };
export const ONE: Decimal = { unscaled: 1, scale: 0 };

/** The greatest power of ten by which a safe integer other than 0 can be multiplied and stay safe. */
export const SAFE_POWER = 15;

export function decimal(unscaled: bigint, scale: number): Decimal {
  return {
    unscaled: unscaled >= -0x1fffffffffffffn && unscaled <= 0x1fffffffffffffn ? Number(unscaled) : unscaled,
    scale,
  };
}

/** Rounding is monotonic, so an integer sum or product that comes out below 2^53 is exact. */
export function isSafe(integer: number): boolean {
  return Math.abs(integer) <= Number.MAX_SAFE_INTEGER;
}

export function signOf({ unscaled }: Decimal): number {
  return unscaled === 0 ? 0 : unscaled < 0 ? -1 : 1;
}

export function negated({ unscaled, scale }: Decimal): Decimal {
  return { unscaled: unscaled === 0 ? 0 : -unscaled, scale };
}

export function magnitudeOf(value: Decimal): Decimal {
  return value.unscaled < 0 ? negated(value) : value;
}

/** Returns the scale of a result. One that is no int is an error, except that a zero takes the nearest int. */
export function checkedScale(scale: number, isZero = false): number {
  if ((scale | 0) === scale) return scale | 0;
  if (isZero) return scale > 0 ? 0x7fffffff : -0x80000000;
  throw new ArithmeticException(scale > 0 ? 'Underflow' : 'Overflow');
}

/** The same for a scale that comes of rounding to a precision. There Java names the error by the wrapped value. */
export function checkedRoundedScale(scale: number): number {
  if ((scale | 0) === scale) return scale | 0;
  throw new ArithmeticException((scale | 0) > 0 ? 'Underflow' : 'Overflow');
}

/** Returns unscaled × 10^zeros, on the way to a result. */
export function withZeros(unscaled: number | bigint, zeros: number): bigint {
  const value = BigInt(unscaled);
  if (zeros === 0 || value === 0n) return value;
  if (areMany(zeros)) requireWorkingDigits(log10Floor(value) + zeros);
  return value * tenTo(zeros);
}

/** Returns the same value at a scale that is not less than its own. */
export function padded(value: Decimal, scale: number): Decimal {
  const { unscaled } = value;
  const zeros = scale - value.scale;
  if (unscaled === 0) return { unscaled, scale };
  if (typeof unscaled === 'number' && zeros <= SAFE_POWER && isSafe(unscaled * POWERS_OF_TEN[zeros])) {
    return { unscaled: unscaled * POWERS_OF_TEN[zeros], scale };
  }
  if (areMany(checkedScale(zeros))) requireDigits(log10Floor(BigInt(unscaled)) + zeros);
  return decimal(withZeros(unscaled, zeros), scale);
}

/** Drops trailing zeros of a nonzero value, while the scale stays at least `leastScale`. */
export function stripped({ unscaled, scale }: Decimal, leastScale: number): Decimal {
  if (typeof unscaled === 'bigint') {
    const isOdd = BigInt.asUintN(1, unscaled) === 1n; // which shows at once, where a remainder takes a pass
    const [rest, zeros] = removeFactor(unscaled, 10n, isOdd ? 0 : scale - leastScale);
    return decimal(rest, checkedScale(scale - zeros));
  }
  for (; scale > leastScale && unscaled % 10 === 0; scale--) unscaled /= 10;
  return { unscaled, scale: checkedScale(scale) };
}

const digitCountOf = /* @__PURE__ */ remembered(digitCount);

/** Returns the number of digits of the unscaled value, which is 1 for zero. */
export function precisionOf(value: Decimal): number {
  const { unscaled } = value;
  if (typeof unscaled === 'bigint') return digitCountOf(unscaled, value);
  let digits = 1;
  while (Math.abs(unscaled) >= POWERS_OF_TEN[digits]) digits++;
  return digits;
}

/** Returns n such that 10^(n-1) ≤ |value| < 10^n, for a nonzero value. */
export function orderOf(value: Decimal): number {
  return precisionOf(value) - value.scale;
}

/** Returns the same nonzero value at the scale nearest to `preferred` that needs at most `precision` digits. */
export function nearestScale(value: Decimal, preferred: number, precision: number): Decimal {
  if (value.scale >= preferred) return stripped(value, preferred);
  const zeros = checkedScale(preferred - value.scale);
  return padded(value, value.scale + (precision === 0 ? zeros : Math.min(zeros, precision - precisionOf(value))));
}
