import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubleToString } from './double-to-string.js';

/** The engine's shortest digits in Java's layout. */
function fromEngine(value) {
  const withPoint = (digits) => (digits.includes('.') ? digits : `${digits}.0`);
  if (value >= 1e-3 && value < 1e7) return withPoint(String(value));
  const [digits, exponent] = value.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}

function check(value) {
  const expected = fromEngine(value);
  expect([doubleToString(value), doubleToString(-value)]).toEqual([expected, `-${expected}`]);
}

test('every number of digits is laid out right at every place of the point', () => {
  const orders = [-101, -100, -99, 99, 100, 101, ...Array.from({ length: 40 }, (_, i) => i - 15)];
  for (const digits of ['12345678912345678', '99999999999999999', '50000000000000001', '10000001000000001']) {
    for (let count = 1; count <= 17; count++) {
      for (const order of orders) check(Number(`0.${digits.slice(0, count)}e${order + 1}`));
    }
  }
});

test('so is a power of two, which the fast path declines', () => {
  for (let power = -40; power <= 70; power++) check(2 ** power);
});

test('so is an integer, on both sides of 10^7 and of 2^53', () => {
  const near = fc
    .tuple(fc.constantFrom(4096, 1e7, 2 ** 31, 1e15, 2 ** 53), fc.integer({ min: -20, max: 20 }))
    .map(([a, b]) => a + b);
  fc.assert(fc.property(fc.oneof(near, fc.maxSafeNat().filter(Boolean)), check), { seed: 1, numRuns: 2000 });
});
