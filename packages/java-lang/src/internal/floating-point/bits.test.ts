import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chopped, doubleFromWords, powerOfTwo } from './bits.js';

test('chopping by arithmetic clears just the low word, also at both ends of a binade', () => {
  const fraction = fc.oneof(fc.nat(0xfffff), fc.constantFrom(0, 0xfffff));
  const low = fc.oneof(fc.integer(), fc.constantFrom(0, 1, -1, -2));
  fc.assert(
    fc.property(fc.nat(1), fc.integer({ min: 1, max: 2045 }), fraction, low, (sign, biased, top, bottom) => {
      const high = (sign << 31) | (biased << 20) | top;
      expect(chopped(doubleFromWords(high, bottom))).toBe(doubleFromWords(high, 0));
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('the powers of two reach both ends of the range', () => {
  expect([-1074, -1022, 0, 1023].map(powerOfTwo)).toEqual([5e-324, 2.2250738585072014e-308, 1, 8.98846567431158e307]);
});
