// What the vectors cannot show: arguments that Java could not pass, and sizes that an engine cannot hold.
import { expect, test } from 'vitest';
import { ArithmeticException, NullPointerException } from '../exceptions/index.js';
import * as functions from './functions.js';
import { StringBuilder } from './string-builder.js';

const { charAt, join, repeat, replace, substring, toCharArray, trim, valueOf } = functions;

const WITH_RECEIVER = Object.keys(functions).filter((name) => name !== 'valueOf');

test.each(WITH_RECEIVER)('%s needs its string', (name) => {
  const rest = { regionMatches: [0, 'a', 0, 0], indexOf: ['a'], lastIndexOf: ['a'] }[name] ?? [0, 0];
  expect(() => functions[name](null, ...rest)).toThrow(NullPointerException);
  expect(() => functions[name](5, ...rest)).toThrow(TypeError);
});

test('an index is an int', () => {
  expect(() => charAt('abc', 3 / 2)).toThrow(RangeError);
  expect(() => charAt('abc')).toThrow(TypeError);
  expect(() => substring('abc', 0, NaN)).toThrow(RangeError);
});

test('valueOf follows the rule for Object', () => {
  expect([undefined, 5n, true, { toString: () => 'own' }].map(valueOf)).toEqual(['null', '5', 'true', 'own']);
  expect(() => valueOf(5)).toThrow(/box it/);
  expect(() => valueOf(1n << 63n)).toThrow(RangeError);
  for (const value of [{}, ['a'], new Int16Array(1), Object.create(null), Symbol(), () => 1]) {
    expect(() => valueOf(value)).toThrow(/its own toString/);
  }
  expect(() => valueOf(['a'], 0, 1)).toThrow(/pass a Uint16Array/);
});

test('a long text goes to chars and back', () => {
  const text = 'a\ud800\u0100'.repeat(100_000);
  expect(valueOf(toCharArray(text)) === text).toBe(true);
});

test('join takes its elements one by one, or in any iterable', () => {
  const builder = new StringBuilder('b');
  expect([join('-'), join('-', 'ab'), join('-', builder), join('-', 'a', builder, undefined)]).toEqual([
    '',
    'ab',
    'b',
    'a-b-null',
  ]);
  expect(join('-', new Set(['a', 'b']))).toBe('a-b');
  expect(() => join('-', [1])).toThrow(TypeError);
});

test('a text that no engine could hold is refused', () => {
  const million = repeat('x', 1_000_000);
  expect(() => repeat(million, 537)).toThrow(/limit of 536,870,888/);
  expect(() => repeat('ab', 0x7fffffff)).toThrow(ArithmeticException);
  expect(() => replace('a'.repeat(537), 'a', million)).toThrow(ArithmeticException);
  expect(() => replace('a'.repeat(536), '', million)).toThrow(ArithmeticException);
  expect(() => join(million, Array(538).fill(''))).toThrow(ArithmeticException);
  expect(repeat('', 0x7fffffff)).toBe('');
});

test('a function of one string can be handed to map', () => {
  expect([' a', 'b '].map(trim)).toEqual(['a', 'b']);
});

test('an exception is printed with its package, unless it has a text of its own', () => {
  class Own extends ArithmeticException {
    toString() {
      return 'own';
    }
  }
  expect([new ArithmeticException('x'), new Own()].map(valueOf)).toEqual(['java.lang.ArithmeticException: x', 'own']);
});
