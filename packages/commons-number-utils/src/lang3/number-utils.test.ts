import { BigDecimal } from '@java-numerics/java-bignum';
import { Float } from '@java-numerics/java-double';
import { ArithmeticException, IllegalArgumentException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { IEEE754rUtils, NumberUtils } from '../index.js';
import { RELEASES } from '../releases/differences.js';
import { forRelease } from '../releases/index.js';

const { min, max, toInt, toScaledBigDecimal } = NumberUtils;

test('min and max take arrays, typed arrays and separate values', () => {
  expect([
    min(3),
    min(3, 1),
    max(3, 1, 4, 1),
    max(Int8Array.of(-1, 2)),
    min(BigInt64Array.of(5n, -5n)),
    max(1n, 3n, 2n),
  ]).toEqual([3, 1, 4, 2, -5n, 3n]);
  expect(() => min()).toThrow(IllegalArgumentException);
});

test('only three separate values order the zeros', () => {
  expect([min(0, -0, 0), min([0, -0, 0]), min(0, -0), min(0, -0, 0, 0)]).toEqual([-0, 0, 0, 0]);
});

test('a Float64Array answers as a plain array does', () => {
  const values = [NaN, -0, 0, 1.5, -Infinity];
  for (const array of values.flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, c])))) {
    for (const extreme of [min, max, forRelease('3.22.0').NumberUtils.min]) {
      expect(extreme(Float64Array.from(array))).toBe(extreme(array));
    }
  }
});

test('ten million elements work', () => {
  const values = new Float64Array(10_000_000).fill(1);
  values[9_999_999] = -1;
  expect([min(values), IEEE754rUtils.max(values), min(new Array(10_000_000).fill(7))]).toEqual([-1, 1, 7]);
});

test('elements and defaults that Java could not have passed are refused', () => {
  expect(() => min([1, '2'])).toThrow(TypeError);
  expect(() => min([1, 2n])).toThrow(TypeError);
  expect(() => min([1n, 2n ** 63n])).toThrow(RangeError);
  expect(() => IEEE754rUtils.min([1n])).toThrow(TypeError);
  expect(() => toInt('1', 0.5)).toThrow(RangeError);
  expect(() => NumberUtils.toLong('1', 0)).toThrow(TypeError);
  expect(() => NumberUtils.compare(1.5, 1)).toThrow(RangeError);
});

test("an array method's index is not taken for a default or a scale", () => {
  expect(['x', 'x'].map(toInt)).toEqual([0, 0]);
  expect(['1', '1'].map(toScaledBigDecimal).map(String)).toEqual(['1.00', '1.00']);
});

test('toScaledBigDecimal takes a number as a Double, and widens a Float', () => {
  expect([0.1, Float.valueOf(0.1)].map((value) => String(toScaledBigDecimal(value, 10, 'HALF_UP')))).toEqual([
    '0.1000000000',
    '0.1000000015',
  ]);
  expect(toScaledBigDecimal(undefined)).toBe(BigDecimal.ZERO);
  expect(() => toScaledBigDecimal('1e999999999')).toThrow(ArithmeticException);
});

// At this length, anything quadratic would run for hours, and a BigInteger would be refused.
test.each(['3.12.0', '3.20.0', '3.22.0'])('the predicates and toXxx of %s read three million characters', (release) => {
  const utils = forRelease(release).NumberUtils;
  const nines = '9'.repeat(3_000_000);
  for (const text of [nines, `0.${nines}`, `0.${'0'.repeat(3_000_000)}1`]) {
    expect([utils.isCreatable(text), utils.isParsable(text), utils.isCreatable(`${text}x`), utils.toInt(text)]).toEqual(
      [true, true, false, 0],
    );
  }
  expect([utils.isDigits(nines), utils.toLong(nines, 1n), utils.toDouble(nines)]).toEqual([true, 1n, Infinity]);
});

test('an unknown release gets the list of known ones', () => {
  expect(() => forRelease('3.11')).toThrow(RELEASES.join(', '));
  expect(forRelease('3.20.0').NumberUtils).toBe(NumberUtils);
});
