// The vectors allow Math an ulp, so they cannot see a wrong low word. Here every entry is worked out again from power
// series on bigints, which share nothing with the tables' generator or with the library.
import { expect, test } from 'vitest';
import { EXP_STEP_HIGH, EXP_STEP_LOW, POWERS_OF_ROOT_TWO } from './exp.js';
import { INVERSE_LN10_HIGH, INVERSE_LN10_LOW, LN2_HIGH, LN2_LOW, RECIPROCALS_AND_LOGS } from './log.js';
import { HALF_PI_PIECES, TWO_OVER_PI_DIGITS } from './reduction.js';
import { QUARTER_SINES } from './trigonometric.js';

// A bigint stands for itself divided by ONE.
const BITS = 200n;
const ONE = 1n << BITS;

const rows = (count, row) => Array.from({ length: count }, (_, index) => row(BigInt(index))).flat();

/** Returns the sum of x^n / n! over n = first, first + step, ..., with alternating signs if the step is 2. */
function taylor(x, first, step) {
  let sum = 0n;
  for (let term = ONE, n = 0n; term !== 0n; term = (term * x) / ONE / ++n) {
    if (n % step === first) sum += step === 2n && n & 2n ? -term : term;
  }
  return sum;
}

/** Returns atanh(p/q), or with a sign of -1 atan(p/q). */
function inverseTangent(p, q, sign, one = ONE) {
  let sum = 0n;
  for (let power = (one * p) / q, n = 1n; power !== 0n; power = (sign * power * p * p) / (q * q), n += 2n) {
    sum += power / n;
  }
  return sum;
}

const logOfRatio = (p, q) => 2n * inverseTangent(p - q, p + q, 1n);
const LN2 = logOfRatio(2n, 1n);

/** Returns the nearest multiple of 2^-fractionBits, and the double nearest to the rest. */
function split(value, fractionBits) {
  const shift = BITS - BigInt(fractionBits);
  const high = ((value + (1n << (shift - 1n))) >> shift) << shift;
  return [high, value - high].map((part) => Number(part) / Number(ONE));
}

const splitAt = (value, significantBits) => split(value, significantBits + Number(BITS) - value.toString(2).length);

test('each row of the exponential table is 2^(j/256)', () => {
  expect([EXP_STEP_HIGH, EXP_STEP_LOW]).toEqual(splitAt(LN2 / 256n, 34));
  expect(POWERS_OF_ROOT_TWO).toEqual(rows(256, (j) => splitAt(taylor((LN2 * j) / 256n, 0n, 1n), 26)));
});

test('each row of the logarithm table is a reciprocal and its logarithm', () => {
  expect([LN2_HIGH, LN2_LOW]).toEqual(split(LN2, 42));
  expect([INVERSE_LN10_HIGH, INVERSE_LN10_LOW]).toEqual(splitAt((ONE * ONE) / logOfRatio(10n, 1n), 53));
  const row = (j) => {
    const numerator = ((2n * 512n * 256n) / (256n + j) + 1n) / 2n;
    return [Number(numerator) / 512, ...split(logOfRatio(512n, numerator), 42)];
  };
  expect(RECIPROCALS_AND_LOGS).toEqual(rows(257, row));
});

test('each row of the trigonometric table is the sine of j π/256', () => {
  const pi = 4n * (inverseTangent(1n, 2n, -1n, ONE) + inverseTangent(1n, 3n, -1n, ONE));
  expect(QUARTER_SINES).toEqual([...rows(128, (j) => splitAt(taylor((pi * j) / 256n, 1n, 2n), 26)), 1, 0]);
});

test('the reduction has the digits of 2/π and of π/2', () => {
  const bits = 1700n;
  const halfPi = 2n * (inverseTangent(1n, 2n, -1n, 1n << bits) + inverseTangent(1n, 3n, -1n, 1n << bits));
  const digit = (value, fractionBits) => Number(BigInt.asUintN(24, value >> (bits - fractionBits)));
  const twoOverPi = (1n << (2n * bits)) / halfPi;
  expect(TWO_OVER_PI_DIGITS).toEqual(rows(TWO_OVER_PI_DIGITS.length, (i) => digit(twoOverPi, 24n * (i + 1n))));
  expect(HALF_PI_PIECES).toEqual(rows(5, (i) => digit(halfPi, 23n + 24n * i) / Number(1n << (23n + 24n * i))));
});
