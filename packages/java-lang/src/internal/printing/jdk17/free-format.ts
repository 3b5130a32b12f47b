// The digits that JDK 17 prints, in exact arithmetic. They come from the free-format method of Steele and White ("How
// to Print Floating-Point Numbers Accurately", 1990). Each departure from it was learned from the JVM's answers.
import { bitLength, decompose, powerOfTwo } from '../../floating-point/bits.js';
import type { BinaryFormat } from '../../floating-point/rounding.js';
import { LOG10_2 } from '../float-digits.js';

/** 0.digits × 10^point, with no zero at either end of the digits: 12.5 is `'125'` and 2. */
export interface DigitString {
  digits: string;
  point: number;
}

/** 2^63. A whole number below it is printed as a long would be. */
export const LONG_LIMIT = 9223372036854775808;

const ZERO = 0x30;

/** Returns `integer` × 10^exponent, given the digits of a positive integer. */
export function digitString(integer: string, exponent: number): DigitString {
  let end = integer.length;
  while (integer.charCodeAt(end - 1) === ZERO) end--;
  return { digits: integer.slice(0, end), point: integer.length + exponent };
}

/** Returns how many of a whole number's last digits are rounded off, half up, where its ulp is 2^ulpTwos. */
export function placesRoundedOff(ulpTwos: number): number {
  return ulpTwos > 2 ? ((ulpTwos - 2) * LOG10_2) | 0 : 0;
}

/** Gay's estimate (1990) of floor(log10(fraction × 2^twos)), by the tangent at 1.5. It is right, or one too high. */
function estimatedOrder(fraction: number, twos: number): number {
  return Math.floor((fraction - 1.5) * 0.289529654 + 0.1760912590558 + twos * LOG10_2);
}

/** Returns the least integer that clears the denominator of 2^-twos × 5^-fives. */
function clearing(twos: number, fives: number): bigint {
  return (5n ** BigInt(Math.max(fives, 0))) << BigInt(Math.max(twos, 0));
}

/** Takes digits off `margins` × 2^marginTwos until they are within one margin of it. */
function generate(margins: bigint, marginTwos: number, order: number): DigitString {
  // `rest` is what the digits so far leave over, and `unit` is the worth of the last one, on the scale of `margin`.
  let margin = clearing(marginTwos - order, -order);
  const unit = clearing(order - marginTwos, order);
  let rest = margins * margin;
  const fitsWord = 10n * unit < LONG_LIMIT;
  let digits = 0n;
  for (let place = order; ; place--, rest *= 10n, margin *= 10n) {
    digits = digits * 10n + rest / unit;
    rest %= unit;
    const reach = rest + margin;
    const mayRoundDown = rest < margin;
    // In a 64-bit word the test is strict, and it fails where the sum wraps although its terms do not.
    const mayRoundUp = fitsWord
      ? reach > unit && (10n * reach < LONG_LIMIT || 10n * margin >= LONG_LIMIT)
      : reach >= unit;
    // One digit is never enough. That changes only the sparsest values: 2^-1074 is 4.9E-324.
    if (place === order || !(mayRoundDown || mayRoundUp)) continue;
    const isNearerAbove = 2n * rest > unit || (2n * rest === unit && digits % 2n === 1n);
    return digitString(String(mayRoundUp && (!mayRoundDown || isNearerAbove) ? digits + 1n : digits), place);
  }
}

/** Returns the digits that JDK 17 prints for a positive finite value of the format. */
export function freeFormatDigits(value: number, { precision, minExponent }: BinaryFormat): DigitString {
  const { significand, exponent } = decompose(value);
  const twos = exponent + bitLength(significand) - 1;
  const ulpTwos = Math.max(twos + 1 - precision, minExponent);
  if (value < LONG_LIMIT && Number.isInteger(value)) {
    const places = placesRoundedOff(ulpTwos);
    const unit = 10n ** BigInt(places);
    return digitString(String((BigInt(value) + unit / 2n) / unit), places);
  }
  const fraction = value / powerOfTwo(twos);
  // At a power of two, the narrower margin below is used on both sides.
  const marginTwos = ulpTwos - (fraction === 1 ? 2 : 1);
  return generate(significand << BigInt(exponent - marginTwos), marginTwos, estimatedOrder(fraction, twos));
}
