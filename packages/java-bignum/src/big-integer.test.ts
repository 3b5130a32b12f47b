import { expect, test } from 'vitest';
import { BigInteger } from './index.js';

const { fromBigInt } = BigInteger;

test('it converts to and from a bigint, while valueOf takes only a long or an int', () => {
  expect(fromBigInt(2n ** 80n).toBigInt()).toBe(2n ** 80n);
  expect(BigInt(new BigInteger('-ff', 16))).toBe(-255n);
  expect(() => BigInteger.valueOf(2n ** 80n)).toThrow(RangeError);
  expect(BigInteger.valueOf(5).toBigInt()).toBe(5n);
  expect(() => fromBigInt(5)).toThrow(TypeError);
});

test('bytes come signed or unsigned, and go as an Int8Array', () => {
  expect([[-1, 0], Uint8Array.of(255, 0)].map((bytes) => String(new BigInteger(bytes)))).toEqual(['-256', '-256']);
  expect(fromBigInt(255n).toByteArray()).toEqual(Int8Array.of(0, -1));
  expect(() => new BigInteger([256])).toThrow(RangeError);
});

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

test('primes are those of a sieve, past where trial division ends', () => {
  const composite = new Uint8Array(120_000);
  for (let n = 2; n < 400; n++)
    for (let multiple = n * n; multiple < composite.length; multiple += n) composite[multiple] = 1;
  const wrong = [...composite.keys()]
    .slice(2)
    .filter((n) => fromBigInt(BigInt(n)).isProbablePrime(1) === (composite[n] === 1));
  expect(wrong).toEqual([]);
});
