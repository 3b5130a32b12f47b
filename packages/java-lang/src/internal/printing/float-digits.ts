// The decimal that Java prints for a positive finite float: of the shortest ones (two digits at least) that round
// to the float, the nearest, and the even one in a tie.
import { decompose, floatBits, powerOfTwo } from '../floating-point/bits.js';
import { POWERS_OF_TEN } from '../floating-point/powers-of-ten.js';
import { FLOAT, roundDecimal } from '../floating-point/rounding.js';

/** digits × 10^exponent. The digits may end in zeros. */
export interface Decimal {
  digits: number;
  exponent: number;
}

export const LOG10_2 = 0.3010299956639812;
// These are times 2^20, since integers are faster.
const SCALED_LOG10_2 = 315653;
const SCALED_LOG10_THREE_QUARTERS = -131008;
const MARGIN = 2.384185791015625e-7; // 2^-22

/** The definition itself, tried from the fewest digits up. */
export function exactFloatDigits(value: number): Decimal {
  const { significand, exponent: twos } = decompose(value);
  for (let exponent = Math.ceil((twos + 53) * LOG10_2); ; exponent--) {
    const numerator = (significand << BigInt(Math.max(twos, 0))) * 10n ** BigInt(Math.max(-exponent, 0));
    const denominator = (10n ** BigInt(Math.max(exponent, 0))) << BigInt(Math.max(-twos, 0));
    const below = numerator / denominator;
    if (below < 10n) continue;
    const pastHalf = 2n * (numerator % denominator) - denominator;
    const aboveFirst = pastHalf > 0n || (pastHalf === 0n && (below & 1n) === 1n);
    for (const digits of aboveFirst ? [below + 1n, below] : [below, below + 1n]) {
      if (roundDecimal(digits, exponent, FLOAT) === value) return { digits: Number(digits), exponent };
    }
  }
}

function scaled(value: number, exponent: number): number {
  return exponent > 0 ? value / POWERS_OF_TEN[exponent] : value * POWERS_OF_TEN[-exponent];
}

function isNearInteger(value: number): boolean {
  return Math.abs(value - Math.floor(value + 0.5)) < MARGIN;
}

/** Whether an error of 2^-22 could move an end across an integer, or the middle across a half. */
export function isTooCloseToCall(low: number, middle: number, high: number): boolean {
  return isNearInteger(low) || isNearInteger(high) || isNearInteger(middle + 0.5);
}

/**
 * Giulietti's Schubfach idea, in doubles. Scale the interval that rounds to the float until it is 1 to 10 wide. It
 * then holds an integer, and at most one multiple of ten, which would be the one shorter decimal.
 *
 * Scaled values are below 2^28 and rounded twice, so they are off by under 2^-24, and this declines where that could
 * matter. For exponents -11 to 0 the products are exact (26 bits times 5^11), and for 1 to 9 the quotients are
 * multiples of 5^-9, so what looks like a tie is one.
 */
export function fastFloatDigits(value: number): Decimal | undefined {
  const bits = floatBits(value);
  if (bits < 128) return undefined; // so few digits that the minimum of two comes into play
  const twos = Math.max(bits >>> 23, 1) - 150;
  const isLopsided = (bits & 0x7fffff) === 0 && twos > -149;
  const exponent = (twos * SCALED_LOG10_2 + (isLopsided ? SCALED_LOG10_THREE_QUARTERS : 0)) >> 20;
  const halfGap = powerOfTwo(twos - 1);
  const low = scaled(value - (isLopsided ? halfGap / 2 : halfGap), exponent);
  const middle = scaled(value, exponent);
  const high = scaled(value + halfGap, exponent);
  const isInexact = exponent < -11 || exponent > 9;
  if (isInexact && isTooCloseToCall(low, middle, high)) return undefined;

  // The ends round to this float only when it is even.
  const odd = bits & 1;
  const least = (low | 0) + ((low | 0) === low ? odd : 1);
  const greatest = (high | 0) - ((high | 0) === high ? odd : 0);
  let digits = greatest - (greatest % 10);
  if (digits < least) {
    digits = (middle + 0.5) | 0;
    if (digits - middle === 0.5) digits &= ~1;
    if (digits < least) digits = least;
  }
  return { digits, exponent };
}
