import { expect, test } from 'vitest';
import { powerOfTwo } from './bits.js';
import { powersOfFive, rowOfPower } from './powers-of-five.js';
import { POWERS_OF_TEN } from './powers-of-ten.js';

/** Returns a double times 2^1074, which is an integer. */
function scaledUp(value) {
  let doublings = 0n;
  for (; !Number.isInteger(value); value *= 2) doublings++;
  return BigInt(value) << (1074n - doublings);
}

test('each power of two is exact', () => {
  for (let exponent = -1074; exponent <= 1023; exponent++) {
    expect(scaledUp(powerOfTwo(exponent))).toBe(1n << BigInt(exponent + 1074));
  }
});

test('each power of ten is the nearest double', () => {
  expect(POWERS_OF_TEN).toEqual(Array.from({ length: 46 }, (_, exponent) => Number(10n ** BigInt(exponent))));
});

test('each power of five has 105 right bits, and its power of two beside it', () => {
  for (let exponent = -342; exponent <= 308; exponent++) {
    const row = rowOfPower(exponent);
    const [high, low, twos] = [...powersOfFive.slice(row, row + 3)].map(scaledUp);
    const fives = 5n ** BigInt(Math.abs(exponent));
    const [ours, exact] = exponent < 0 ? [(high + low) * fives, 1n << 1074n] : [high + low, fives << 1074n];
    expect([((ours - exact) << 105n) / exact, twos], `5^${exponent}`).toEqual([0n, 1n << BigInt(exponent + 1074)]);
  }
});
