import { BigDecimal } from '@java-numerics/java-bignum';
import { Float } from '@java-numerics/java-double';
import { Long } from '@java-numerics/java-integer';
import { ArithmeticException, asDouble, IllegalArgumentException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { IEEE754rUtils, NumberUtils } from '../index.js';
import { maximum, minimum } from '../lang2/index.js';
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
  const triples = values.flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, c])));
  for (const array of [...triples, ...triples.map((triple) => [1, 1, ...triple, 1])]) {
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
  expect(() => min([1n, 2n ** 63n])).toThrow(RangeError);
  expect(() => IEEE754rUtils.min([1n])).toThrow(TypeError);
  expect(() => toInt('1', 0.5)).toThrow(RangeError);
  expect(() => NumberUtils.toLong('1', 0.5)).toThrow(RangeError);
  expect(() => NumberUtils.compare(1.5, 1)).toThrow(RangeError);
});

test('an int beside a long is widened, wherever it stands', () => {
  const long = 2n ** 62n + 1n;
  expect([max(0, long), max(long, 0), min(long, 1, long), max([0, 1, long])]).toEqual([long, long, 1n, long]);
  expect([NumberUtils.compare(0, long), NumberUtils.compare(long, 0), NumberUtils.toLong('x', -1)]).toEqual([
    -1,
    1,
    -1n,
  ]);
  expect([minimum(long, 1, 2), minimum(1, long, 2), minimum(1, 2, long)]).toEqual([1n, 1n, 1n]);
  expect([maximum(long, 1, 2), maximum(1, long, 2), maximum(1, 2, long)]).toEqual([long, long, long]);
});

test('a long beside a fraction is refused, and converting it as advised gives what Java does', () => {
  for (const call of [() => min(1.5, 2n), () => min(2n, 1.5), () => IEEE754rUtils.min(1.5, 2n)]) {
    expect(call).toThrow(new TypeError('Expected a double, got 2n: convert it with asDouble()'));
  }
  expect(min(1.5, asDouble(2n))).toBe(1.5);
});

test('a whole number for toScaledBigDecimal is told to become a text, which keeps its digits', () => {
  for (const value of [2n ** 62n + 1n, Long.valueOf(2n ** 62n + 1n)]) {
    expect(() => toScaledBigDecimal(value)).toThrow('Expected a BigDecimal, Double, Float or String');
    expect(() => toScaledBigDecimal(value)).toThrow('pass String(x)');
    expect(String(toScaledBigDecimal(String(value)))).toBe('4611686018427387905.00');
  }
  expect(() => toScaledBigDecimal(true)).toThrow('pass one of those');
});

test("toScaledBigDecimal takes Java's int for a mode", () => {
  expect([4, 5].map((mode) => String(toScaledBigDecimal('0.125', 2, mode)))).toEqual(['0.13', '0.12']);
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
