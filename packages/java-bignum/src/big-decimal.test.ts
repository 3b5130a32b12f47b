import { inspect } from 'node:util';
import { IllegalArgumentException, NullPointerException } from '@java-numerics/java-lang';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { roundedQuotient, roundedSafeQuotient } from './decimal/rounding.js';
import { BigDecimal, BigInteger, MathContext, RoundingMode } from './index.js';

const options = { seed: 1, numRuns: 3000 };
const nearLimit = fc.tuple(
  fc.constantFrom(0n, 2n ** 26n, 2n ** 53n / 100n, 2n ** 53n, 9n * 10n ** 18n),
  fc.bigInt(-50n, 50n),
  fc.constantFrom(1n, -1n),
);
const unscaled = nearLimit.map(([limit, offset, sign]) => sign * (limit + offset));
const of = (value, scale) => new BigDecimal(BigInteger.fromBigInt(value), scale);

test('the paths on numbers agree with bigint arithmetic where they end', () => {
  fc.assert(
    fc.property(unscaled, unscaled, fc.nat(17), (a, b, scale) => {
      expect(new BigDecimal(`${a}e-${scale}`)).toEqual(of(a, scale));
      expect(of(a, 0).add(of(b, scale))).toEqual(of(a * 10n ** BigInt(scale) + b, scale));
      expect(of(a, 1).multiply(of(b, scale))).toEqual(of(a * b, scale + 1));
      expect(of(a, 0).setScale(scale)).toEqual(of(a * 10n ** BigInt(scale), scale));
      expect(of(a, scale).doubleValue()).toBe(Number(`${a}e-${scale}`));
    }),
    options,
  );
});

const [price, three, one] = ['19.99', '3', '1'].map((text) => new BigDecimal(text));
const [femto, tiny, greatest] = ['1e-15', '1e-22', '9007199254740991'].map((text) => new BigDecimal(text));

test.each([
  [() => new BigDecimal('-9007199254740991'), '-9007199254740991'],
  [() => price.add(three), '22.99'],
  [() => price.subtract(three), '16.99'],
  [() => one.add(femto), '1.000000000000001'],
  [() => price.multiply(three), '59.97'],
  [() => greatest.multiply(one), '9007199254740991'],
  [() => price.divide(three, 1, 'HALF_UP'), '6.7'],
  [() => one.divide(three, 15, 'DOWN'), '0.333333333333333'],
  [() => femto.divide(three, 0, 'UP'), '1'],
  [() => BigDecimal.ZERO.divide(three, 20, 'UP'), '0E-20'],
  [() => price.setScale(1, 'HALF_UP'), '20.0'],
  [() => femto.setScale(0, 'UP'), '1'],
  [() => one.setScale(15), '1.000000000000000'],
  [() => BigDecimal.ZERO.setScale(20), '0E-20'],
  [() => price.round(new MathContext(3)), '20.0'],
  [() => price.compareTo(greatest), '-1'],
  [() => one.compareTo(tiny), '1'],
  [() => one.doubleValue(), '1'],
  [() => tiny.doubleValue(), '1e-22'],
])('%s stays off bigint, which is many times slower', (call, expected) => {
  const conversion = vi.spyOn(globalThis, 'BigInt');
  onTestFinished(() => conversion.mockRestore());
  expect(String(call())).toBe(expected);
  expect(conversion).not.toHaveBeenCalled();
});

test('a quotient of safe integers rounds as one of bigints does', () => {
  const safe = fc.oneof(
    fc.maxSafeInteger(),
    fc.integer({ min: -20, max: 20 }),
    fc.constantFrom(Number.MAX_SAFE_INTEGER),
  );
  const mode = fc.constantFrom(...RoundingMode.values().slice(0, -1));
  fc.assert(
    fc.property(safe, safe.filter(Boolean), mode, (a, b, rounding) => {
      expect(roundedSafeQuotient(a, b, rounding)).toBe(Number(roundedQuotient(BigInt(a), BigInt(b), rounding)));
    }),
    options,
  );
});

test('valueOf takes a number as a double and a bigint as a long', () => {
  expect([BigDecimal.valueOf(100), BigDecimal.valueOf(100n), BigDecimal.valueOf(100n, 2)].map(String)).toEqual([
    '100.0',
    '100',
    '1.00',
  ]);
  expect(String(BigDecimal.valueOf(100, 2))).toBe('1.00');
  expect([1.5, 2].map(BigDecimal.valueOf).map(String)).toEqual(['1.5', '2.0']);
});

test('the ROUND_ constants are the names of the modes', () => {
  for (const mode of RoundingMode.values()) expect(BigDecimal[`ROUND_${mode}`]).toBe(mode);
});

test("a MathContext takes Java's int for a mode too", () => {
  expect(new MathContext(7, 6)).toEqual(MathContext.DECIMAL32);
  expect(() => new MathContext(7, 8)).toThrow(IllegalArgumentException);
});

test('arguments that Java could not have passed are refused', () => {
  const { ONE } = BigDecimal;
  expect(() => ONE.add(1)).toThrow(/Expected an instance of BigDecimal, got 1/);
  expect(() => ONE.add(ONE, undefined)).toThrow(NullPointerException);
  expect(() => ONE.setScale(2, 4.5)).toThrow(RangeError);
  expect(() => ONE.setScale(2, 4n)).toThrow(/^Expected a RoundingMode, got 4n/);
  expect(() => ONE.setScale(2, true)).toThrow(TypeError);
  expect(() => ONE.setScale(2, 'half_up')).toThrow(RangeError);
  expect(() => new BigDecimal(0, 'HALF_UP')).toThrow(TypeError);
  expect(() => ONE.setScale(1.5)).toThrow(RangeError);
  expect(() => ONE.round({ precision: 2 })).toThrow(/Expected a MathContext/);
});

test('a value shows itself, and is deep-equal only with its own scale', () => {
  const price = new BigDecimal('1.50');
  expect([`${price}`, inspect(price), JSON.stringify(price)]).toEqual(['1.50', 'BigDecimal(1.50)', '"1.50"']);
  expect(price).not.toEqual(new BigDecimal('1.5'));
  expect(price).not.toEqual(new BigDecimal('1.51'));
});

test('equal contexts have one hash code', () => {
  expect(new MathContext(7, 'HALF_EVEN').hashCode()).toBe(MathContext.DECIMAL32.hashCode());
  expect(new MathContext(7).hashCode()).not.toBe(MathContext.DECIMAL32.hashCode());
});
