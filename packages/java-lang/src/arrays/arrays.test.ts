import { expect, test } from 'vitest';
import { ArrayIndexOutOfBoundsException, ArrayStoreException, NullPointerException } from '../exceptions/index.js';
import { index } from './array-index.js';
import { System } from './system.js';

const { arraycopy } = System;

test('index passes each index that an array has', () => {
  expect([index(0, [7]), index(1, new Float64Array(2))]).toEqual([0, 1]);
});

test("index throws Java's exception for any other", () => {
  expect(() => index(2, new Int32Array(2))).toThrow(/^Index 2 out of bounds for length 2$/);
  expect(() => index(-1, [7])).toThrow(ArrayIndexOutOfBoundsException);
  expect(() => index(0, null)).toThrow(NullPointerException);
});

test('index refuses what Java could not have passed', () => {
  expect(() => index(0.5, [7])).toThrow(RangeError);
  expect(() => index(NaN, [7])).toThrow(RangeError);
  expect(() => index(0n, [7])).toThrow(TypeError);
  expect(() => index('0', [7])).toThrow(TypeError);
  expect(() => index(0, 5)).toThrow(/pass the index, then the array/);
});

test.each([Uint8Array, Uint8ClampedArray])('arraycopy keeps the bits between kinds of byte array', (Unsigned) => {
  const unsigned = new Unsigned(2);
  arraycopy(Int8Array.of(-56, 5), 0, unsigned, 0, 2);
  expect([...unsigned]).toEqual([200, 5]);
});

test('arraycopy reads before it writes, also through two views of one buffer', () => {
  const whole = Int32Array.of(1, 2, 3, 4);
  arraycopy(whole.subarray(0, 3), 0, whole.subarray(1), 0, 3);
  expect([...whole]).toEqual([1, 1, 2, 3]);
});

test('arraycopy finds a null first, then the types, then the ranges', () => {
  expect(() => arraycopy('x', -1, null, 0, 0)).toThrow(NullPointerException);
  expect(() => arraycopy(null, -1, 'x', 0, 0)).toThrow(NullPointerException);
  expect(() => arraycopy('x', -1, new Int32Array(0), 0, 0)).toThrow(ArrayStoreException);
  expect(() => arraycopy([], -1, new Int32Array(0), 0, 0)).toThrow(ArrayStoreException);
  expect(() => arraycopy([], 0, new DataView(new ArrayBuffer(0)), 0, 0)).toThrow(ArrayStoreException);
  expect(() => arraycopy([1], 0, [], 0, 1)).toThrow(ArrayIndexOutOfBoundsException);
  expect(() => arraycopy([1], 0, [2], 0, 0.5)).toThrow(RangeError);
});
