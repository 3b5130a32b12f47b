import { expect, test } from 'vitest';
import { intAdd, intMultiply, intNegate, intRemainder, longAdd, longMultiply, longShiftLeft } from './index.js';

test("operands wrap, as Java's hex literals need", () => {
  expect(intMultiply(0xcc9e2d51, 1)).toBe(-862048943);
  expect(longMultiply(0xc6a4a7935bd1e995n, 1n)).toBe(-4132994306676758123n);
});

test('an int result is never -0', () => {
  expect([intNegate(0), intRemainder(-4, 2), intAdd(-0, -0)]).toEqual([0, 0, 0]);
});

test('an operand that Java could not have passed is refused, with the mend', () => {
  expect(() => intAdd(1.5, 1)).toThrow(/Expected an int, got 1.5: .*asInt/);
  expect(() => intAdd(2 ** 53, 1)).toThrow(RangeError);
  expect(() => intAdd(1n, 1)).toThrow(TypeError);
  expect(() => longAdd(1n, 1.5)).toThrow(/Expected a long, got 1.5: .*bigint/);
  expect(() => longShiftLeft(1n, 40n)).toThrow(TypeError);
});
