import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decompose } from './bits.js';
import { DOUBLE, FLOAT, roundBinary, roundDecimal } from './rounding.js';

test("decimals of up to 19 digits round as the engine's parser must", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 19n), fc.integer({ min: -350, max: 310 }), (digits, exponent) => {
      expect(roundDecimal(-digits, exponent, DOUBLE)).toBe(Number(`-${digits}e${exponent}`));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a double becomes the float that Math.fround gives', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-50, max: 1e40, noNaN: true }), (value) => {
      const { significand, exponent } = decompose(value);
      expect(roundBinary(significand, exponent, FLOAT)).toBe(Math.fround(value));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('ties go to even, at both ends of the range too', () => {
  expect([1n, 3n, 5n].map((odd) => roundBinary(odd, -1075, DOUBLE))).toEqual([0, 1e-323, 1e-323]);
  expect(roundBinary(2n ** 54n - 1n, 970, DOUBLE)).toBe(Infinity);
  expect(roundBinary(2n ** 55n - 3n, 969, DOUBLE)).toBe(Number.MAX_VALUE);
});
