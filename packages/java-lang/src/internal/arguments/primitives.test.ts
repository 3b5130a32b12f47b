import { describe, expect, test } from 'vitest';
import * as checks from './primitives.js';

const NO_NUMBERS = ['1', true, null, undefined, [1], Object(1), Symbol('1')];

/** The engine's own TypeError, from mixing a bigint or a symbol into arithmetic, would name no mend. */
function expectRefusal(check, value, type) {
  expect(() => check(value)).toThrow(type);
  expect(() => check(value)).toThrow(/^Expected an? \w+, got .+: \w/);
}

describe.each([
  ['byte', 8n, Number],
  ['short', 16n, Number],
  ['int', 32n, Number],
  ['long', 64n, BigInt],
])('%s', (type, bits, as) => {
  const [signed, pattern] = [checks[`${type}Arg`], checks[`${type}BitsArg`]];
  const half = 1n << (bits - 1n);
  const [least, greatest, allOnes] = [-half, half - 1n, 2n * half - 1n].map(as);

  test('takes both ends of its range, and nothing past them', () => {
    expect([least, greatest].map(signed)).toEqual([least, greatest]);
    for (const value of [-half - 1n, half]) expectRefusal(signed, as(value), RangeError);
  });

  test('as a bit pattern it takes the unsigned spelling too, and gives the signed one', () => {
    expect([least, greatest, as(half), allOnes].map(pattern)).toEqual([least, greatest, least, as(-1)]);
    for (const value of [-half - 1n, 2n * half]) expectRefusal(pattern, as(value), RangeError);
  });

  test('reads -0 as 0, and refuses a fraction and any other type', () => {
    for (const check of [signed, pattern]) {
      expect(check(-0)).toBe(as(0));
      for (const value of [0.5, NaN, Infinity]) expectRefusal(check, value, RangeError);
      for (const value of type === 'long' ? NO_NUMBERS : [...NO_NUMBERS, 1n]) expectRefusal(check, value, TypeError);
    }
  });
});

test.each(['doubleArg', 'floatArg', 'intOperand'])('%s refuses anything but a number', (name) => {
  for (const value of [...NO_NUMBERS, 1n]) expectRefusal(checks[name], value, TypeError);
});
