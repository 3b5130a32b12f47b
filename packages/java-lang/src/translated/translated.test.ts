// What these helpers do for Java code is compared with the JVM through the translator's example programs. Here are the
// parts that only a caller from JavaScript meets.
import { expect, test } from 'vitest';
import { ArithmeticException, ClassCastException, NullPointerException, RuntimeException } from '../index.js';
import { cast, caught, nameClass, receiverOf, StandardStreams, stringOf, varargs } from './index.js';

test('varargs takes separate arguments, or the array itself', () => {
  const array = Int32Array.of(1, 2);
  expect(varargs([1, 2], Int32Array)).toEqual(array);
  expect(varargs([array], Int32Array)).toBe(array);
  expect(varargs(['a'])).toEqual(['a']);
  expect(varargs([null])).toBe(null);
});

test('a cast lets null pass, and refuses another class', () => {
  expect(cast(null, RuntimeException)).toBe(null);
  expect(() => cast(new RuntimeException(), ArithmeticException)).toThrow(ClassCastException);
});

test("only the engine's TypeError is caught as a NullPointerException", () => {
  const other = new RangeError('x');
  expect(caught(new TypeError('x'))).toBeInstanceOf(NullPointerException);
  expect(caught(other)).toBe(other);
});

test('a call on null throws after its arguments', () => {
  const seen = [];
  expect(() => receiverOf(null).add(seen.push('argument'))).toThrow(NullPointerException);
  expect(seen).toEqual(['argument']);
});

test('a named exception prints as in Java, whatever a minifier calls its class', () => {
  class a extends RuntimeException {}
  nameClass(a, 'shop.Invoice$Overdue');
  expect(stringOf(new a('late'))).toBe('shop.Invoice$Overdue: late');
  expect(new a().name).toBe('Overdue');
});

test('a line that is never ended is printed all the same', async () => {
  const { log } = console;
  const lines = [];
  console.log = (line) => lines.push(line);
  try {
    StandardStreams.out.print('one ');
    StandardStreams.out.print('line\nand a half');
    expect(lines).toEqual(['one line']);
    await Promise.resolve();
    expect(lines).toEqual(['one line', 'and a half']);
  } finally {
    console.log = log;
  }
});
