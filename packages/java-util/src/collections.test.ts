import { IndexOutOfBoundsException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { Collections } from './collections.js';
import { Random } from './random/random.js';

test("a typed array gets the order of Java's list", () => {
  const values = Int32Array.of(0, 1, 2, 3, 4);
  Collections.shuffle(values, new Random(42));
  expect([...values]).toEqual([1, 2, 3, 4, 0]);
});

test('without a generator, the elements stay and their order changes', () => {
  const sorted = Array.from({ length: 50 }, (_, index) => index);
  const shuffled = [...sorted];
  Collections.shuffle(shuffled);
  expect(shuffled).not.toEqual(sorted);
  expect(shuffled.sort((a, b) => a - b)).toEqual(sorted);
});

test.each([-1, 2])('a generator that answers %i loses no element', (index) => {
  const pair = ['a', 'b'];
  const shuffle = () => Collections.shuffle(pair, { nextInt: () => index });
  expect(shuffle).toThrow(IndexOutOfBoundsException);
  expect(shuffle).toThrow(`Index ${index} out of bounds for length 2`);
  expect(pair).toEqual(['a', 'b']);
});

test('a set is no list, and a seed is no generator', () => {
  expect(() => Collections.shuffle(new Set([1, 2]))).toThrow(/Expected a List, .*: pass an array/);
  expect(() => Collections.shuffle([1, 2], 42)).toThrow(/Expected a generator, got 42: pass a Random/);
});
