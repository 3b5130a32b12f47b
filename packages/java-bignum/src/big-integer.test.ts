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

test('a comparison sees the exact value, and a template or a + its text', () => {
  const value = fromBigInt(2n ** 80n + 1n);
  expect([value > 2n ** 80n && value > fromBigInt(9n), value + '', fromBigInt(1n) + fromBigInt(2n)]).toEqual([
    true,
    `${2n ** 80n + 1n}`,
    '12',
  ]);
});

test('bytes come signed or unsigned, and go as an Int8Array', () => {
  expect([[-1, 0], Uint8Array.of(255, 0)].map((bytes) => String(new BigInteger(bytes)))).toEqual(['-256', '-256']);
  expect(fromBigInt(255n).toByteArray()).toEqual(Int8Array.of(0, -1));
  expect([1n, 2n].map((value) => fromBigInt(value).toByteArray())).toEqual([Int8Array.of(1), Int8Array.of(2)]);
  expect(() => new BigInteger([256])).toThrow(RangeError);
});
