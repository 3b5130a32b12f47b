import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floatFromBits } from '../floating-point/bits.js';
import { exactFloatDigits, fastFloatDigits } from './float-digits.js';

const valueOf = ({ digits, exponent }) => Number(`${digits}e${exponent}`);

/** Returns whether the fast path answered. */
function checkFastPath(bits) {
  const value = floatFromBits(bits);
  const fast = fastFloatDigits(value);
  if (fast) expect(valueOf(fast), `bits ${bits}`).toBe(valueOf(exactFloatDigits(value)));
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

test('it agrees on any float, and on those with few bits, whose digits can tie', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0x800000, max: 0x7f7fffff }), fc.nat(22), (bits, zeros) => {
      checkFastPath((bits >> zeros) << zeros);
    }),
    { seed: 1, numRuns: 10_000 },
  );
});
