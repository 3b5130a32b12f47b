import { expect, test } from 'vitest';
import { optionalArg } from './optional.js';

test.each([
  ['no argument', [], 10],
  ['undefined', [undefined], 10],
  ["an array method's index and array", [2, ['a']], 10],
  ['an argument', [2], 2],
  ['null', [null], null],
  ['an argument before another number', [2, 3], 2],
  ['an argument before two more', [2, ['a'], 3], 2],
])('the optional argument, given %s', (_, rest, expected) => {
  expect(optionalArg(rest, 10)).toBe(expected);
});
