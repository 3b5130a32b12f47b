// The digits of a double where the fast path declines. ECMAScript fixes how many digits `toExponential()` gives, but
// leaves the last one open where several would read back. Given a count it must round to nearest, so that is asked next.
import { powerOfTwo } from '../floating-point/bits.js';
import type { LongDecimal } from './double-digits.js';

const MIN_NORMAL = 2.2250738585072014e-308;

/** Returns the decimal that Java prints for a positive finite double: of the shortest, the nearest, and the even one. */
export function engineDoubleDigits(value: number): LongDecimal {
  const shortest = value.toExponential();
  // Java prints two digits at least, and then the nearest two: 5e-324 is 4.9E-324.
  const places = Math.max(shortest.indexOf('e') - 2, 1);
  // No two decimals of 15 digits read back as one normal double.
  const nearest = places < 15 && value >= MIN_NORMAL ? shortest : value.toExponential(places);
  // Just below a power of two the nearest may not read back. Then only one decimal of this length does.
  const [significand, order] = (Number(nearest) === value ? nearest : shortest).split('e');
  let digits = significand.replace('.', '');

  // The engine rounds a tie up. The value is one if it is an odd multiple of half the last place.
  const place = Number(order) - places;
  const last = Number(digits[places]);
  if (place < 0 && last % 2 === 1 && (value * powerOfTwo(1 - place)) % 2 === 1) {
    const even = digits.slice(0, places) + (last - 1);
    if (Number(`${even}e${place}`) === value) digits = even;
  }
  digits = digits.padEnd(17, '0');
  return { upper: Number(digits.slice(0, 8)), lower: Number(digits.slice(8)), exponent: Number(order) - 16 };
}
