import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floatBits, floatFromBits } from '../floating-point/bits.js';
import { exactFloatDigits, fastFloatDigits } from './float-digits.js';
import { floatToString } from './float-to-string.js';

const valueOf = ({ digits, exponent }) => Number(`${digits}e${exponent}`);

/** Checks the printed text on either path, and the fast path's own digits too. Returns whether that path answered. */
function checkFastPath(bits) {
  const value = floatFromBits(bits);
  const expected = valueOf(exactFloatDigits(value));
  expect([Number(floatToString(value)), Math.fround(expected)], `bits ${bits}`).toEqual([expected, value]);
  const fast = fastFloatDigits(value);
  if (fast) expect(valueOf(fast), `bits ${bits}`).toBe(expected);
  return fast !== undefined;
}

test('the fast path agrees with the exact one around every power of two, and seldom declines', () => {
  const edges = Array.from({ length: 254 * 41 }, (_, i) => ((Math.floor(i / 41) + 1) << 23) + (i % 41) - 20);
  expect(edges.filter(checkFastPath).length).toBeGreaterThan(0.99 * edges.length);
});

test('it agrees among the least subnormals, where it starts to answer', () => {
  const answered = Array.from({ length: 1000 }, (_, i) => i + 1).filter(checkFastPath);
  expect(answered[0]).toBe(128);
});

test('it declines where an end of the interval is a short decimal that its rough quotient could miss', () => {
  // 3 × 5^10 has 25 bits, so each of these multiples of 10^10 lies halfway between two floats.
  const ends = [33, 34, 35].map((twos) => 3 * 5 ** 10 * 2 ** twos);
  const beside = ends.flatMap((end) => [end * (1 - 2 ** -26), end * (1 + 2 ** -26)]).map(floatBits);
  expect(beside.filter(checkFastPath)).toEqual([]);
});

test('it agrees on any float, and on those with few bits, whose digits can tie, and seldom declines', () => {
  const floats = fc.tuple(fc.integer({ min: 0x800000, max: 0x7f7fffff }), fc.nat(22));
  const all = fc.sample(fc.noBias(floats), { seed: 1, numRuns: 5000 }).map(([bits, zeros]) => (bits >> zeros) << zeros);
  expect(all.filter(checkFastPath).length).toBeGreaterThan(0.99 * all.length);
});
