import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { JavaNumber } from './java-number.js';

class Half extends JavaNumber {
  doubleValue = () => 0.5;
  toString = () => '1/2';
}

test("a user's subclass is its value in a comparison, and its text elsewhere", () => {
  const half = new Half();
  expect([Number(half), half < 1, `${half}`, half + '', JSON.stringify(half), inspect(half)]).toEqual([
    0.5,
    true,
    '1/2',
    '1/2',
    '"1/2"',
    'Half(1/2)',
  ]);
});

test('a number of another installed version is a JavaNumber too', () => {
  expect({ [Symbol.for('java-numerics.JavaNumber')]: true } instanceof JavaNumber).toBe(true);
});
