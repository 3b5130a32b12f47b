// Reduction of any angle modulo π/2 (Payne and Hanek, 1983), in base 2^24 so that every product and sum is exact.
// Only the digits of 2/π that reach the fraction of x × 2/π are used, and more are taken while its leading digits
// cancel. StrictMath's bits depend on where the digits are cut, which is where fdlibm cuts them.
import { highWord, powerOfTwo } from '@java-numerics/java-lang/internal';
import { HALF_PI_PIECES, TWO_OVER_PI_DIGITS } from './tables/reduction.js';

const BASE = 0x1000000;

/** The reduced angle, as high + low. A shared object returns it without allocating. */
export const reduced = { high: NaN, low: NaN };

const digits = /* @__PURE__ */ new Float64Array(24);
const terms = /* @__PURE__ */ new Float64Array(24);

function digitOfTwoOverPi(index: number): number {
  return index < 0 ? 0 : TWO_OVER_PI_DIGITS[index];
}

/** Brings digits[top + 1 … last] into the range 0 to 2^24 - 1. */
function carry(top: number, last: number): void {
  for (let i = last; i > top; i--) {
    const excess = Math.floor(digits[i] / BASE);
    digits[i] -= excess * BASE;
    digits[i - 1] += excess;
  }
}

/** Sets `reduced` to π/2 times `count` digits from `first`, the first of which is worth `unit`. */
function multiplyByHalfPi(first: number, count: number, unit: number): void {
  for (let i = 0; i < count; i++, unit /= BASE) {
    digits[first + i] *= unit;
    terms[i] = 0;
    for (let k = 0; k <= i && k < 5; k++) terms[i] += HALF_PI_PIECES[k] * digits[first + i - k];
  }
  let high = 0;
  for (let i = count - 1; i >= 0; i--) high += terms[i];
  let low = -high;
  for (let i = 0; i < count; i++) low += terms[i];
  reduced.high = high;
  reduced.low = low;
}

/**
 * For a finite x from π/4 up, sets `reduced` to x - n π/2, within ±π/4, and returns n modulo 4. With `wanted`
 * significant digits, the relative error is below 2^(50 - 24 wanted).
 */
export function reduceLong(x: number, wanted: number): number {
  const exponent = (highWord(x) >> 20) - 1023 - 23;
  const scaled = x * powerOfTwo(-exponent);
  const x0 = Math.floor(scaled);
  const x1 = Math.floor((scaled - x0) * BASE);
  const x2 = ((scaled - x0) * BASE - x1) * BASE;
  // Earlier digits of 2/π add only multiples of 8.
  const skipped = Math.max(((exponent - 3) / 24) | 0, 0);
  const topExponent = exponent - 24 * (skipped + 1); // of digits[1]

  for (let last = wanted; ;) {
    digits[0] = 0;
    for (let i = 1, at = skipped; i <= last; i++, at++) {
      digits[i] = x0 * digitOfTwoOverPi(at) + x1 * digitOfTwoOverPi(at - 1) + x2 * digitOfTwoOverPi(at - 2);
    }
    carry(1, last);
    // The head is the digit that holds the units and at least one bit of the fraction.
    const head = topExponent < 0 ? 1 : 2;
    if (head === 2) {
      digits[2] += (digits[1] - Math.floor(digits[1] / 8) * 8) * BASE;
      digits[1] = 0;
    }
    const headUnit = powerOfTwo(topExponent - 24 * (head - 1));
    const n = Math.floor(digits[head] * headUnit + 0.5);
    digits[head] -= n / headUnit;
    const sign = digits[head] < 0 ? -1 : 1;
    for (let i = head; i <= last; i++) digits[i] *= sign;
    carry(0, last);

    let first = 0;
    while (first <= last && digits[first] === 0) first++;
    const count = last + 1 - first;
    if (count >= wanted) {
      multiplyByHalfPi(first, count, sign * powerOfTwo(topExponent - 24 * (first - 1)));
      return n & 3;
    }
    last += wanted - count;
  }
}
