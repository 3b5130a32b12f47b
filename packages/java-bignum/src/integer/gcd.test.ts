import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BigInteger } from '../index.js';
import { jump, startingPair } from './gcd.js';
import { bitLength } from './size.js';

const { fromBigInt } = BigInteger;

test('the gcd of long numbers is right where Euclid would take a step for each bit', () => {
  const fibonacci = (n) => {
    let [a, b] = [0n, 1n];
    for (const bit of n.toString(2)) {
      [a, b] = [a * (2n * b - a), a * a + b * b];
      if (bit === '1') [a, b] = [b, a + b];
    }
    return a;
  };
  // gcd(F(m), F(n)) is F(gcd(m, n)).
  expect(
    fromBigInt(fibonacci(300_300))
      .gcd(fromBigInt(fibonacci(300_000)))
      .toBigInt(),
  ).toBe(fibonacci(300));
  const [value, modulus] = [fibonacci(100_000), fibonacci(100_001)];
  expect((fromBigInt(value).modInverse(fromBigInt(modulus)).toBigInt() * value) % modulus).toBe(1n);
});

test('a jump keeps the pair in order and its divisor whole, and sheds half of the leading bits', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1300, max: 1400 }), fc.integer({ min: 60, max: 1100 }), (exponent, bits) => {
      const a = 7n ** BigInt(exponent);
      const b = 3n ** BigInt(2 * exponent) % a;
      const rows = jump(startingPair(a, b), bits);
      const [[greater, x, y], [lesser, z, w]] = rows;
      expect([x * a + y * b, z * a + w * b, (x * w - y * z) ** 2n]).toEqual([greater, lesser, 1n]);
      expect(greater >= lesser && lesser >= 0n).toBe(true);
      expect(bitLength(a) - bitLength(lesser)).toBeGreaterThanOrEqual((bits >> 1) - 2);
    }),
    { seed: 1, numRuns: 100 },
  );
});
