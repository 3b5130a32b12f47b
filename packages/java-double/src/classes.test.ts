import { inspect } from 'node:util';
import { JavaNumber } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { Double, Float } from './index.js';

test('a boxed value shows itself', () => {
  expect([`${Double.valueOf(1e7)}`, inspect(Float.valueOf(0.1))]).toEqual(['1.0E7', 'Float(0.1)']);
  expect(inspect(Double.valueOf(1))).toBe('Double(1.0)');
  expect(JSON.stringify([Float.valueOf(0.1), Double.valueOf(NaN), Double.valueOf(-0)])).toBe('[0.1,"NaN","-0.0"]');
});

test('boxes are deep-equal only with one value, and compare by value', () => {
  expect(Double.valueOf('1.5')).toEqual(new Double(1.5));
  expect(Double.valueOf(1.5)).not.toEqual(Double.valueOf(2.5));
  expect(Double.valueOf(0)).not.toEqual(Double.valueOf(-0));
  expect(Double.valueOf(9) < Double.valueOf(10)).toBe(true);
});

test('a box is an immutable JavaNumber', () => {
  const box = Double.valueOf(1.5);
  expect(box).toBeInstanceOf(JavaNumber);
  expect(() => (box.value = 2)).toThrow(TypeError);
});

test('a float parameter is rounded on entry', () => {
  expect([Float.toString(0.1), Float.compare(0.1, Math.fround(0.1)), Float.isInfinite(1e39)]).toEqual(['0.1', 0, true]);
});

test('bit patterns may be unsigned, but not too wide', () => {
  expect([
    Double.longBitsToDouble(0xfff0000000000000n),
    Float.intBitsToFloat(0xff800000),
    Float.float16ToFloat(0xfc00),
  ]).toEqual([-Infinity, -Infinity, -Infinity]);
  expect(() => Double.longBitsToDouble(1n << 64n)).toThrow(RangeError);
  expect(() => Double.longBitsToDouble(2 ** 32)).toThrow(RangeError);
  expect(() => Float.intBitsToFloat(2 ** 32)).toThrow(RangeError);
});

test('arguments of the wrong type are refused', () => {
  expect(() => Double.toString('1')).toThrow(TypeError);
  expect(() => Double.valueOf(1).compareTo(Float.valueOf(1))).toThrow(/Expected an instance of Double/);
});

test("equals reads a number as the box's own type", () => {
  expect([Double.valueOf(NaN).equals(NaN), Double.valueOf(5).equals(5), Float.valueOf(0.1).equals(0.1)]).not.toContain(
    false,
  );
  expect([-0, 0n, '0', null, Float.valueOf(0)].filter((other) => Double.valueOf(0).equals(other))).toEqual([]);
  expect(Double.valueOf(0.1).equals(Math.fround(0.1))).toBe(false);
});
