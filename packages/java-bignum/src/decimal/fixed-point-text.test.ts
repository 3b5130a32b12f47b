import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixedPointText } from './fixed-point-text.js';

test('joining pieces gives what cutting the digits does', () => {
  const digits = fc.oneof(fc.maxSafeNat(), fc.nat(2000), fc.constantFrom(Number.MAX_SAFE_INTEGER, 1e15 - 1, 1e15));
  fc.assert(
    fc.property(digits, fc.integer({ min: 1, max: 22 }), (value, decimals) => {
      const padded = String(value).padStart(decimals + 1, '0');
      expect(fixedPointText(true, value, decimals)).toBe(`-${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
