import { expect, test } from 'vitest';
import { Character } from './character.js';

test('JDK 25 knows 760 decimal digits, and 104 letters that are digits in radix 36', () => {
  const codes = Array.from({ length: 0x110000 }, (_, code) => code);
  expect(codes.filter((code) => Character.isDigit(code))).toHaveLength(760);
  expect(codes.filter((code) => Character.digit(code, 36) >= 10)).toHaveLength(104);
});

test('a char is one UTF-16 unit', () => {
  expect(() => Character.isDigit('12')).toThrow(RangeError);
  expect(() => Character.isDigit('')).toThrow(RangeError);
  expect(() => Character.digit(null, 10)).toThrow(TypeError);
});

test('case mapping answers in the form that it was asked in', () => {
  expect([Character.toUpperCase('a'), Character.toUpperCase(97), Character.toUpperCase(-1)]).toEqual(['A', 65, -1]);
});

test('where Java takes only a char, its code will do, but no greater code point', () => {
  expect(Character.isHighSurrogate(0xd800)).toBe(true);
  expect(() => Character.isHighSurrogate(0x1d800)).toThrow(RangeError);
  expect(() => Character.compare('ab', 'a')).toThrow(/one UTF-16 unit/);
  expect(() => Character.compare('a', null)).toThrow(TypeError);
  expect(() => Character.isLetter(97.5)).toThrow(RangeError);
});
