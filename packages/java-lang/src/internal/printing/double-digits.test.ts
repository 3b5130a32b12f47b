import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubleBits, doubleFromBits, doubleFromWords } from '../floating-point/bits.js';
import { fastDoubleDigits } from './double-digits.js';
import { doubleToString } from './double-to-string.js';

/** Checks the printed text on either path, and the fast path's own digits too. Returns whether that path answered. */
function checkFastPath(value) {
  const [expected, exponent] = value.toExponential().replace('.', '').split('e');
  const printed = doubleToString(value);
  expect([Number(printed), printed.replace(/\.|E.*/g, '').replace(/^0+|0+$/g, '')]).toEqual([value, expected]);
  const fast = fastDoubleDigits(value);
  if (!fast) return false;
  const digits = `${fast.upper}${String(fast.lower).padStart(9, '0')}`;
  expect([digits.replace(/0+$/, ''), fast.exponent + digits.length - 1]).toEqual([expected, Number(exponent)]);
  return true;
}

const around = (value) => [-2n, -1n, 0n, 1n, 2n].map((step) => doubleFromBits(doubleBits(value) + step));

test("the fast path has the engine's digits around every power of two, and declines the power itself", () => {
  const powers = Array.from({ length: 2046 }, (_, i) => doubleFromWords((i + 1) << 20, 0));
  expect(powers.filter(checkFastPath)).toEqual([]);
  expect(powers.flatMap(around).filter(checkFastPath).length).toBeGreaterThan(3.8 * powers.length);
});

test('it has them around short decimals, where a carry runs through every digit', () => {
  const short = Array.from({ length: 600 }, (_, i) => [1, 2, 9.9999999, 1.0000001].map((d) => +`${d}e${i - 292}`));
  const values = short.flat().flatMap(around);
  expect(values.filter(checkFastPath).length).toBeGreaterThan(0.98 * values.length);
});

test('it declines where an end of the interval is a short decimal, and where the middle is a tie', () => {
  expect([1e23, 2 ** 54 + 4, 2 ** 50 + 0.25].filter(checkFastPath)).toEqual([]);
});

test('it has them for any double, and declines little but those below its table', () => {
  const words = fc.tuple(fc.integer({ min: 0x100000, max: 0x7fefffff }), fc.integer());
  const values = fc.sample(fc.noBias(words), { seed: 1, numRuns: 5000 }).map((it) => doubleFromWords(...it));
  const declined = values.filter((value) => !checkFastPath(value));
  expect(declined.filter((value) => value > 1e-292).length).toBeLessThan(0.005 * values.length);
});
