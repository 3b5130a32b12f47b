// What no seed is likely to reach. The answers are those of JDK 25, given a subclass of Random with the same script.
import { ArithmeticException, NullPointerException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { BigInteger } from '../index.js';

/** Returns the prime of a generator that gives `values` in turn and then the last for ever, and how often it drew. */
function scripted(bits, certainty, ...values) {
  let draws = 0;
  const next = () => values[Math.min(draws++, values.length - 1)];
  const generator = {
    nextInt: () => Number(BigInt.asIntN(32, next())),
    nextBytes(bytes) {
      const value = next();
      bytes.forEach((_, at) => (bytes[at] = Number((value >> BigInt(8 * (bytes.length - 1 - at))) & 255n)));
    },
  };
  return [new BigInteger(bits, certainty, generator).toBigInt(), draws];
}

const primeOfLength = (bits) =>
  BigInteger.ONE.shiftLeft(bits - 1)
    .nextProbablePrime()
    .toBigInt();

test('a search that runs past the length starts again', () => {
  expect(scripted(95, 1, 2n ** 95n - 1n, 2n)).toEqual([2n ** 94n + 129n, 12]);
  expect(scripted(128, 1, 2n ** 128n - 2n, 2n)).toEqual([2n ** 127n + 29n, 8]);
});

test('with no certainty, a candidate passes unless it has a small factor', () => {
  expect([scripted(6, 0, 33n), scripted(7, 0, 65n, 67n)]).toEqual([
    [33n, 1],
    [67n, 2],
  ]);
  expect([scripted(11, 0, 41n * 43n, 43n * 43n)]).toEqual([[1849n, 2]]);
  const passes = (factor) => scripted(95, 0, factor * primeOfLength(81))[0] % factor === 0n;
  expect([19183n, 19207n].map(passes)).toEqual([false, true]);
});

test('a base is from 2 to one below the candidate', () => {
  expect(scripted(9, 1, 257n, 0n, 1n, 257n, 2n, 0n)).toEqual([257n, 5]);
  expect(scripted(9, 1, 257n, 256n, 2n)).toEqual([257n, 2]);
});

test('from 100 bits on, the Lucas test stops a composite that fools its base', () => {
  const distance = (bits) => {
    const composite = 1000003n * primeOfLength(bits - 19);
    return scripted(bits, 1, composite - 1n)[0] - composite;
  };
  expect([99, 100].map(distance)).toEqual([0n, 50n]);
});

test('a null generator is refused, and so is a length past the limit, before anything is drawn', () => {
  expect(() => BigInteger.probablePrime(2, null)).toThrow(NullPointerException);
  const generator = { nextBytes: () => expect.fail('It drew') };
  expect(() => new BigInteger(3_321_930, generator)).toThrow(ArithmeticException);
  expect(new BigInteger(3_321_929, { nextBytes() {} })).toEqual(BigInteger.ZERO);
});

test('a generator whose nextInt gives no int is refused', () => {
  expect(() => BigInteger.probablePrime(8, { nextInt: () => 0.5 })).toThrow(RangeError);
});
