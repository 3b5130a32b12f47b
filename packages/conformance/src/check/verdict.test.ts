import { expect, test } from 'vitest';
import { judge } from './verdict.js';

const ONE = 'double:3ff0000000000000';
const THROWN = 'throws:java.lang.ArithmeticException:"/ by zero"';

test.each([
  [ONE, 'double:3ff0000000000001', { allowsUlp: true }, 'within ulp'],
  [ONE, 'double:3fefffffffffffff', { allowsUlp: true }, 'within ulp'],
  [ONE, 'double:3ff0000000000002', { allowsUlp: true }, 'failed'],
  [ONE, 'double:3ff0000000000001', {}, 'failed'],
  ['double:0000000000000000', 'double:8000000000000000', { allowsUlp: true }, 'failed'],
  ['double:7ff0000000000000', 'double:7fefffffffffffff', { allowsUlp: true }, 'failed'],
  ['int:1', 'long:1', {}, 'failed'],
  [THROWN, 'throws:ArithmeticException:"/ by zero"', {}, 'exact'],
  [THROWN, 'throws:ArithmeticException:"other"', {}, 'failed'],
  [THROWN, 'throws:ArithmeticException', {}, 'failed'],
  [THROWN, 'throws:ArithmeticException', { ignoreMessages: true }, 'exact'],
  [THROWN, 'throws:RangeError:"/ by zero"', { ignoreMessages: true }, 'failed'],
  [THROWN, { fault: THROWN }, {}, 'failed'],
  ['throws:java.lang.NullPointerException', 'throws:NullPointerException:"any"', {}, 'exact'],
  [ONE, 'unsupported', {}, 'unsupported'],
])('%s against %j with %j is %s', (expected, actual, leeway, verdict) => {
  expect(judge(expected, actual, leeway)).toBe(verdict);
});
