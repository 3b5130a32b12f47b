import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BigDecimal, BigInteger } from '../index.js';
import { bitLength, digitCount, isShort, remembered, tenTo } from './size.js';
import { roomForWords } from './words.js';

const LONG = 7n ** 2000n;

test('the bits are counted on both sides of each power of two', () => {
  for (const bits of [1, 31, 32, 33, 64, 2999, 3000, 3001, 4095, 4096, 4097, 4160, 100_000]) {
    const power = 1n << BigInt(bits);
    expect([bitLength(power - 1n), bitLength(power)]).toEqual([bits, bits + 1]);
  }
});

test('a value is short up to 3,000 bits', () => {
  const limit = 1n << 3000n;
  expect([-limit, 1n - limit, limit - 1n, limit].map(isShort)).toEqual([false, true, true, false]);
});

test('small powers of ten and small buffers are kept, and no others', () => {
  const powers = [127, 128].map(tenTo);
  const conversion = vi.spyOn(globalThis, 'BigInt');
  onTestFinished(() => conversion.mockRestore());
  expect([127, 128].map(tenTo)).toEqual(powers);
  expect(new Set(conversion.mock.calls.flat())).toEqual(new Set([128]));
  expect([16, 17].map((count) => roomForWords(count) === roomForWords(count))).toEqual([true, false]);
});

test('the digits are counted at any distance from a power of ten', () => {
  const near = fc.tuple(fc.integer({ min: 890, max: 1300 }), fc.nat(14), fc.bigInt(-9n, 9n), fc.bigInt(-1n, 0n));
  fc.assert(
    fc.property(near, ([zeros, place, step, last]) => {
      const value = 10n ** BigInt(zeros) + step * 10n ** BigInt(zeros - 1 - place) + last;
      expect([digitCount(value), digitCount(-value)]).toEqual([String(value).length, String(value).length]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a long value is measured once for each owner, and a short one is not kept', () => {
  const measure = vi.fn((value) => (value > 0n ? 1 : 0));
  const [kept, owner] = [remembered(measure), {}];
  expect([kept(LONG, owner), kept(LONG, owner), kept(-LONG, {})]).toEqual([1, 1, 0]);
  expect(measure).toHaveBeenCalledTimes(2);
  expect([kept(1n, owner), kept(-1n, owner)]).toEqual([1, 0]);
});

test('what is remembered shows nowhere, and needs no room in a frozen object or a proxy', () => {
  const make = () => [BigInteger.fromBigInt(LONG), Object.freeze(new BigDecimal(`${LONG}e-3`))];
  const measure = ([integer, decimal]) => [
    [integer.bitLength(), integer.bitCount(), integer.hashCode(), decimal.precision(), decimal.hashCode()],
    Array.from({ length: 100 }, (_, index) => integer.testBit(index)),
  ];
  const used = make();
  const answers = measure(used);
  expect(measure(used)).toEqual(answers);
  expect(measure(used.map((value) => new Proxy(value, {})))).toEqual(answers);
  expect(isDeepStrictEqual(used, make())).toBe(true);
  expect(used.map(Reflect.ownKeys)).toEqual(make().map(Reflect.ownKeys));
  expect(JSON.stringify(used)).toBe(JSON.stringify(make()));
});

test('a long value that is read often is shifted no more', () => {
  const integer = BigInteger.fromBigInt(LONG);
  const conversion = vi.spyOn(globalThis, 'BigInt');
  onTestFinished(() => conversion.mockRestore());
  integer.testBit(31);
  expect(conversion).not.toHaveBeenCalled();
  for (let count = 0; count < 1000; count++) integer.testBit(1001);
  expect(conversion.mock.calls.filter(([distance]) => distance === 1001)).toHaveLength(51);
});

test('no power of ten is built to count the digits of a value that is not beside one', () => {
  const values = [10n ** 1000n + 10n ** 994n, 10n ** 1000n - 10n ** 994n];
  const conversion = vi.spyOn(globalThis, 'BigInt');
  onTestFinished(() => conversion.mockRestore());
  expect(values.map(digitCount)).toEqual([1001, 1000]);
  expect(conversion.mock.calls.flat()).not.toContain(1000);
});

test.each([LONG, -LONG, (1n << 4095n) + 1n, -(1n << 4096n)])('a loop reads every bit of long value %#', (value) => {
  const [integer, length] = [BigInteger.fromBigInt(value), 6000];
  const bits = Array.from({ length }, (_, index) => Number(integer.testBit(length - 1 - index)));
  const read = Array.from({ length }, (_, index) => Number(integer.testBit(index))).reverse();
  const expected = BigInt.asUintN(length, value).toString(2).padStart(length, '0');
  expect([bits.join(''), read.join('')]).toEqual([expected, expected]);
});
