import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubleBits, doubleFromBits, doubleFromWords } from './bits.js';
import { fastDoubleDigits } from './double-digits.js';
import { scientificText } from './scientific-layout.js';

/** Returns whether the fast path answered. */
function checkFastPath(value) {
  const fast = fastDoubleDigits(value);
  const [digits, exponent] = value.toExponential().split('e');
  const expected = `${digits.length === 1 ? `${digits}.0` : digits}E${Number(exponent)}`;
  if (fast) expect([scientificText(false, fast), scientificText(true, fast)]).toEqual([expected, `-${expected}`]);
  return fast !== undefined;
}

const around = (value) => [-2n, -1n, 0n, 1n, 2n].map((step) => doubleFromBits(doubleBits(value) + step));

test("the fast path has the engine's digits around every power of two, and declines the power itself", () => {
  const powers = Array.from({ length: 2046 }, (_, i) => doubleFromWords((i + 1) << 20, 0));
  expect(powers.filter(checkFastPath)).toEqual([]);
  expect(powers.flatMap(around).filter(checkFastPath).length).toBeGreaterThan(3.8 * powers.length);
});

test('it has them around short decimals, where a carry runs through every digit', () => {
  const short = Array.from({ length: 600 }, (_, i) => [1, 2, 9.9999999, 1.0000001].map((d) => +`${d}e${i - 292}`));
  const values = short.flat().flatMap(around);
  expect(values.filter(checkFastPath).length).toBeGreaterThan(0.98 * values.length);
});

test('it declines where an end of the interval is a short decimal, and where the middle is a tie', () => {
  expect([1e23, 2 ** 54 + 4, 2 ** 50 + 0.25].filter(checkFastPath)).toEqual([]);
});

test('it has them for any double', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 0x7fefffff }), fc.integer(), (high, low) => {
      checkFastPath(doubleFromWords(high, low));
    }),
    { seed: 1, numRuns: 10_000 },
  );
});
