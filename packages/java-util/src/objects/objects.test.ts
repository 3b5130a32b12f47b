import { Integer, Long } from '@java-numerics/java-integer';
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
