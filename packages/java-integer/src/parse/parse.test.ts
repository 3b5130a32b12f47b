import { NumberFormatException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { Integer } from '../index.js';
import { parseInt, parseLong } from './parse.js';
import { isInteger, isLong, tryParseInt, tryParseLong } from './try-parse.js';

test("an array method's index is not taken for a radix", () => {
  const texts = ['10', '10', '10'];
  expect([texts.map(parseInt), texts.map(tryParseInt)]).toEqual([
    [10, 10, 10],
    [10, 10, 10],
  ]);
  expect(texts.filter(isInteger)).toEqual(texts);
  expect(texts.map(Integer.valueOf).map(Number)).toEqual([10, 10, 10]);
  expect([10, 10, 10].map(Integer.toString)).toEqual(texts);
});

test('a long reads back in every radix, on both sides of where its digits leave a number', () => {
  for (let radix = 2; radix <= 36; radix++) {
    for (let bits = 44n; bits <= 63n; bits++) {
      for (const value of [(1n << bits) - 1n, -(1n << bits)])
        expect(parseLong(value.toString(radix), radix)).toBe(value);
    }
    expect(tryParseLong((1n << 63n).toString(radix), radix)).toBeUndefined();
  }
});

// At this length, anything quadratic would run for hours.
test('five million characters are read', () => {
  expect(parseLong(`${'0'.repeat(5_000_000)}7`)).toBe(7n);
  expect([isInteger('9'.repeat(5_000_000)), isLong('9'.repeat(5_000_000))]).toEqual([false, false]);
  expect(() => parseInt(`${'0'.repeat(5_000_000)}x`)).toThrow(NumberFormatException);
});
