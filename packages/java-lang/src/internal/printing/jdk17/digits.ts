// JDK 17's digits without a bigint, for the values where they are the shortest ones, or a whole number's own.
import { floatBits } from '../../floating-point/bits.js';
import { POWERS_OF_TEN } from '../../floating-point/powers-of-ten.js';
import { DOUBLE, FLOAT } from '../../floating-point/rounding.js';
import { fastDoubleDigits } from '../double-digits.js';
import { fastFloatDigits, type Decimal } from '../float-digits.js';
import { digitString, freeFormatDigits, LONG_LIMIT, placesRoundedOff, type DigitString } from './free-format.js';

/**
 * Whether the value's estimated order may be 25. Only there does the wrap of the upper test change a digit: elsewhere
 * the scaled values leave room in the word or do not fit it, or no margin has a size at which only the sum overflows.
 */
function mayWrap(value: number): boolean {
  return value >= 9e24 && value < 1e26;
}

/**
 * Returns the digits that JDK 17 prints for a positive finite double. `DecimalFormat` still starts from them.
 *
 * The search for the shortest digits declines at a power of two, and where an end of the interval is a candidate.
 * Those, whole numbers and `mayWrap` are all the places where JDK 17 departs from the shortest.
 */
export function jdk17DoubleDigits(value: number): DigitString {
  if (value < 2e6) {
    // A decimal this short that reads back as the value is the only one within many ulps.
    const thousandths = (value * 1000 + 0.5) | 0;
    if (thousandths / 1000 === value) return digitString(String(thousandths), -3);
  }
  if (Number.isSafeInteger(value)) return digitString(String(value), 0);
  const isLong = value < LONG_LIMIT && Number.isInteger(value);
  const shortest = isLong || mayWrap(value) ? undefined : fastDoubleDigits(value);
  if (shortest === undefined) return freeFormatDigits(value, DOUBLE);
  const { upper, lower, exponent } = shortest;
  if (lower === 0) return digitString(String(upper), exponent + 9);
  return digitString(upper + String(1e9 + lower).slice(1), exponent);
}

/** Returns the decimal that JDK 17 prints for a positive finite float. It has at most nine digits. */
export function jdk17FloatDigits(value: number): Decimal {
  const bits = floatBits(value);
  if (value < LONG_LIMIT && Number.isInteger(value)) {
    const exponent = placesRoundedOff((bits >>> 23) - 150);
    const unit = POWERS_OF_TEN[exponent];
    // The remainder is exact, and the quotient is off by far less than a half.
    const rest = value % unit;
    return { digits: Math.round((value - rest) / unit) + +(2 * rest >= unit), exponent };
  }
  // The search keeps an end of the interval only below 2^63, where that is never the shortest decimal of a fraction.
  const isPowerOfTwo = bits < 0x800000 ? (bits & (bits - 1)) === 0 : (bits & 0x7fffff) === 0;
  const shortest = isPowerOfTwo || mayWrap(value) ? undefined : fastFloatDigits(value);
  if (shortest !== undefined) return shortest;
  const { digits, point } = freeFormatDigits(value, FLOAT);
  return { digits: Number(digits), exponent: point - digits.length };
}
