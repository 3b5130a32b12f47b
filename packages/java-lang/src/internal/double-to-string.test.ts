import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubleToString } from './double-to-string.js';

test("a large integer has the engine's shortest digits, on both sides of 2^53", () => {
  const near = fc
    .tuple(fc.constantFrom(1e7 + 20, 2 ** 31, 1e15, 2 ** 53), fc.integer({ min: -20, max: 20 }))
    .map(([a, b]) => a + b);
  fc.assert(
    fc.property(
      fc.oneof(
        near,
        fc.maxSafeNat().map((n) => n + 1e7),
      ),
      (value) => {
        const [digits, exponent] = value.toExponential().split('e+');
        expect(doubleToString(-value)).toBe(`-${digits.length === 1 ? `${digits}.0` : digits}E${exponent}`);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
