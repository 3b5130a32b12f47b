import { Integer, Long } from '@java-numerics/java-integer';
import { NullPointerException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { Objects } from './objects.js';

// The hash codes are JDK 25's.
test('values may come separately or as one array, with a bigint for a Long and undefined for null', () => {
  expect(Objects.hash('a', undefined, true, 5n)).toBe(3851414);
  expect(Objects.hash(['a', null, true, Long.valueOf(5n)])).toBe(3851414);
  expect([Objects.hash(), Objects.hash(null), Objects.hashCode(undefined)]).toEqual([1, 31, 0]);
});

test("an object's own hashCode takes part", () => {
  class Id {
    id = 1;
    hashCode() {
      return this.id;
    }
  }
  expect([Objects.hash('a', new Id()), Objects.hash('a', Integer.valueOf(1))]).toEqual([3969, 3969]);
});

test.each([
  [1, /Expected an Object, got 1: box it/],
  [0.5, /box it/],
  [Symbol('a'), /Expected an Object, got Symbol\(a\): pass a string/],
  [{}, /Expected an object with its own hashCode\(\), .*: give it a hashCode method/],
  [[], /use Arrays.hashCode/],
  [Int32Array.of(1), /use Arrays.hashCode/],
  [{ hashCode: () => 2 ** 31 }, /Expected an int from hashCode\(\), got 2147483648: use Java's int arithmetic/],
  [{ hashCode: () => 1n }, /Expected an int from hashCode/],
])('value %# has no hash code that Java would give', (value, message) => {
  expect(() => Objects.hashCode(value)).toThrow(TypeError);
  expect(() => Objects.hash(value, 'a')).toThrow(message);
});

test('a bigint must be a long', () => {
  expect(() => Objects.hashCode(1n << 63n)).toThrow(RangeError);
});

test('equals reads a bigint as a Long and undefined as null, and refuses a bare number', () => {
  expect([Objects.equals(5n, Long.valueOf(5n)), Objects.equals(undefined, null), Objects.equals([], [])]).toEqual([
    true,
    true,
    false,
  ]);
  expect(() => Objects.equals(5, 5)).toThrow(/box it/);
});

test('requireNonNull passes what is only falsy, and asks for its message only to throw', () => {
  const unasked = () => {
    throw new Error('asked');
  };
  expect([0, '', false].map((value) => Objects.requireNonNull(value, unasked))).toEqual([0, '', false]);
  expect(() => Objects.requireNonNull(undefined)).toThrow(NullPointerException);
  expect(() => Objects.requireNonNull(null, 'rate')).toThrow(/^rate$/);
  expect(() => Objects.requireNonNull(null, () => 'rate')).toThrow(/^rate$/);
});

test("an index check widens to long if any argument is one, and has Java's message", () => {
  expect([Objects.checkIndex(1, 2n), Objects.checkFromToIndex(1, 2n, 3)]).toEqual([1n, 1n]);
  expect(() => Objects.checkIndex(3, 3)).toThrow(/^Index 3 out of bounds for length 3$/);
  expect(() => Objects.checkFromToIndex(3, 2, 5)).toThrow(/^Range \[3, 2\) out of bounds for length 5$/);
  expect(() => Objects.checkFromIndexSize(3, 4, 5)).toThrow(/^Range \[3, 3 \+ 4\) out of bounds for length 5$/);
  expect(() => Objects.checkIndex(0.5, 3)).toThrow(RangeError);
});
