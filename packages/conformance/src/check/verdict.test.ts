import { describe, expect, test } from 'vitest';
import { examine } from './verdict.js';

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
  ['Set:2 int:1 int:2', 'List:2 int:2 int:1', {}, 'exact'],
  ['Set:2 int:1 int:2', 'List:3 int:2 int:1 int:1', {}, 'failed'],
  ['List:2 int:1 int:2', 'List:2 int:2 int:1', {}, 'failed'],
  ['List:2 int:1 int:2', 'Set:2 int:1 int:2', {}, 'failed'],
])('%s against %j with %j is %s', (expected, actual, leeway, verdict) => {
  expect(examine(expected, actual, leeway).verdict).toBe(verdict);
});

describe('a sequence', () => {
  const args = 'T.new():.T ; T#add():void $1 ? T#part():.T $1 ? T#size():int $3 ? T#size():int $1'.split(' ');
  test.each([
    ['object void object int:1 int:2', 'exact', 0],
    ['object void object int:1 int:3', 'failed', 4],
    ['object void null skipped int:2', 'failed', 2],
    ['object void object error:"no" int:2', 'failed', 3],
    ['object void unsupported skipped int:2', 'exact', 2],
    ['object void unsupported skipped int:3', 'failed', 4],
    ['object void unsupported skipped unsupported', 'unsupported', 2],
    ['object unsupported object int:0 int:0', 'unsupported', 1],
    ['object void unsupported', 'unsupported', 2],
    ['null unsupported', 'failed', 0],
  ])('answered with %s is %s at call %i', (actual, verdict, at) => {
    const expected = 'object\tvoid\tobject\tint:1\tint:2';
    expect(examine(expected, actual.replaceAll(' ', '\t'), {}, args)).toMatchObject({ verdict, at });
  });
});
