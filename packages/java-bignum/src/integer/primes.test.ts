import { expect, test } from 'vitest';
import { BigInteger } from '../index.js';
import { passesLucas, passesStrongTest } from './primes.js';

const { fromBigInt } = BigInteger;

const composite = new Uint8Array(120_000);
for (let n = 2; n < 400; n++) {
  for (let multiple = n * n; multiple < composite.length; multiple += n) composite[multiple] = 1;
}

test('primes are those of a sieve, past where trial division ends', () => {
  const wrong = [...composite.keys()]
    .slice(2)
    .filter((n) => fromBigInt(BigInt(n)).isProbablePrime(1) === (composite[n] === 1));
  expect(wrong).toEqual([]);
});

// The pseudoprimes are the sequences A001262 and A217255 of the OEIS.
test.each([
  ['the strong test to base 2', (n) => passesStrongTest(n, 2n), [2047, 3277, 4033, 4681, 8321]],
  ['the strong Lucas test', passesLucas, [5459, 5777, 10877]],
])('%s errs on its known pseudoprimes alone', (_, passes, pseudoprimes) => {
  const odd = Array.from({ length: 5500 }, (_, index) => 2 * index + 3);
  expect(odd.filter((n) => passes(BigInt(n)) === (composite[n] === 1))).toEqual(pseudoprimes);
});
