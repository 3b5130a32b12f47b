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
