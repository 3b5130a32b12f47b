import { parseOperation } from '@java-numerics/internal-jdk/calls';
import { describe, expect, test } from 'vitest';
import { examine } from './verdict.js';

const operation = parseOperation('T.all():Object');
const ANY_ORDER = { anyOrder: ['T.all('] };
const ONE = 'double:3ff0000000000000';
const THROWN = 'throws:java.lang.ArithmeticException:"/ by zero"';
const NULL_POINTER = 'throws:java.lang.NullPointerException';
const UNSUPPORTED = 'UnsupportedOperationException:"no"';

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
  [NULL_POINTER, 'throws:TypeError:"Cannot read properties of null (reading \'a\')"', {}, 'exact'],
  [NULL_POINTER, 'throws:TypeError:"values is not iterable"', {}, 'exact'],
  [NULL_POINTER, 'throws:TypeError:"Expected an int, got null: pass a number"', {}, 'failed'],
  [NULL_POINTER, 'throws:TypeError:"Cannot mix BigInt and other types, use explicit conversions"', {}, 'failed'],
  [NULL_POINTER, 'throws:TypeError:null', {}, 'failed'],
  [THROWN, 'throws:TypeError:"Cannot read properties of null (reading \'a\')"', {}, 'failed'],
  [ONE, `throws:${UNSUPPORTED}`, {}, 'failed'],
  [ONE, `throws:${UNSUPPORTED}`, { hasStubs: true }, 'unsupported'],
  [`throws:java.lang.${UNSUPPORTED}`, `throws:${UNSUPPORTED}`, { hasStubs: true }, 'exact'],
  [ONE, 'unsupported', {}, 'unsupported'],
  ['Set:2 int:1 int:2', 'List:2 int:2 int:1', {}, 'exact'],
  ['Set:2 int:1 int:2', 'List:3 int:2 int:1 int:1', {}, 'failed'],
  ['List:2 int:1 int:2', 'List:2 int:2 int:1', {}, 'failed'],
  ['List:2 int:1 int:2', 'Set:2 int:1 int:2', {}, 'failed'],
  ['OrderedSet:2 int:2 int:1', 'OrderedSet:2 int:1 int:2', {}, 'failed'],
  ['OrderedSet:2 int:2 int:1', 'List:2 int:1 int:2', {}, 'failed'],
  ['OrderedSet:2 int:2 int:1', 'List:2 int:2 int:1', {}, 'exact'],
  ['OrderedSet:2 int:2 int:1', 'Set:2 int:1 int:2', {}, 'exact'],
  ['Set:2 int:1 int:2', 'OrderedSet:2 int:2 int:1', {}, 'exact'],
  ['Map:2 "a" OrderedSet:2 int:2 int:1 "b" null', 'OrderedMap:2 "b" null "a" OrderedSet:2 int:2 int:1', {}, 'exact'],
  ['Map:2 "a" OrderedSet:2 int:2 int:1 "b" null', 'OrderedMap:2 "b" null "a" OrderedSet:2 int:1 int:2', {}, 'failed'],
  ['List:2 int:1 int:2', 'List:2 int:2 int:1', ANY_ORDER, 'exact'],
  ['String[]:"a","b"', 'String[]:"b","a"', ANY_ORDER, 'exact'],
  ['List:3 int:1 int:1 int:2', 'List:3 int:2 int:2 int:1', ANY_ORDER, 'failed'],
  ['Map:2 "a" int:1 "b" int:2', 'Map:2 "a" int:2 "b" int:1', ANY_ORDER, 'failed'],
  ['List:2 int:1 int:2', 'List:2 int:2 int:1', { anyOrder: ['T.other('] }, 'failed'],
])('%s against %j with %j is %s', (expected, actual, leeway, verdict) => {
  expect(examine({ args: [], expected }, actual, { operation, ...leeway }).verdict).toBe(verdict);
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
    expect(examine({ args, expected }, actual.replaceAll(' ', '\t'), { operation })).toMatchObject({ verdict, at });
  });
});

test('a port must follow one answer of a case throughout, and is shown against the one that it follows furthest', () => {
  const args = 'T.f():int ; T.g():int ; T.h():int'.split(' ');
  const alternative = { math: 'JavaMath', expected: 'int:7\tint:8\tint:9' };
  const vector = { args, expected: 'int:1\tint:2\tint:3', alternatives: [alternative] };
  expect(examine(vector, alternative.expected, { operation })).toMatchObject({ verdict: 'exact', alternative });
  expect(examine(vector, 'int:7\tint:8\tint:3', { operation })).toMatchObject({
    verdict: 'failed',
    at: 2,
    alternative,
  });
  expect(examine(vector, 'int:1\tint:8\tint:9', { operation })).toEqual({ verdict: 'failed', at: 1, unobserved: [] });
});
