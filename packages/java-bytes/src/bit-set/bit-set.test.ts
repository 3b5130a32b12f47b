import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { BitSet } from './bit-set.js';

const MAX = 0x7fffffff;

test('valueOf tells bytes from longs by the kind of the array, or by its elements', () => {
  for (const bytes of [Int8Array.of(-128, 1), Uint8Array.of(128, 1), [-128, 1], [128, 1]]) {
    expect(`${BitSet.valueOf(bytes)}`).toBe('{7, 8}');
  }
  for (const longs of [BigInt64Array.of(-(1n << 63n), 1n), BigUint64Array.of(1n << 63n, 1n), [1n << 63n, 1]]) {
    expect(`${BitSet.valueOf(longs)}`).toBe('{63, 64}');
  }
  expect(() => BitSet.valueOf([256])).toThrow(RangeError);
  expect(() => BitSet.valueOf(Int32Array.of(1))).toThrow(TypeError);
});

test.each([
  ['set', [1.5], RangeError],
  ['set', [2 ** 32], RangeError],
  ['set', [1, undefined], TypeError],
  ['set', [1, 5, 1], TypeError],
  ['clear', [undefined], TypeError],
  ['flip', [1, undefined], TypeError],
  ['get', ['3'], TypeError],
  ['or', [new Set([1])], TypeError],
])('%s%o is refused, and changes nothing', (method, args, error) => {
  const set = BitSet.valueOf([8]);
  expect(() => set[method](...args)).toThrow(error);
  expect(`${set}`).toBe('{3}');
});

// A set with the last bit takes 256 MB, which is too much for the vectors. The answers are JDK 25's.
test('with the last bit set, lengths overflow as they do in Java', () => {
  const set = new BitSet();
  set.set(5);
  set.set(MAX - 70, MAX);
  set.set(MAX);
  expect([set.length(), set.size(), set.nextClearBit(MAX - 2)]).toEqual([-MAX - 1, -MAX - 1, -MAX - 1]);
  expect([set.nextSetBit(MAX), set.previousSetBit(MAX), set.previousClearBit(MAX)]).toEqual([MAX, MAX, 2147483576]);
  expect([set.get(MAX - 9, MAX).isEmpty(), set.hashCode()]).toEqual([true, 67107597]);
});

test('a long text has every index once, in order', () => {
  const indexes = Array.from({ length: 500 }, (_, i) => i * i * 3);
  const set = new BitSet();
  for (const index of indexes) set.set(index);
  expect(set.toString()).toBe(`{${indexes.join(', ')}}`);
});

test('a text that is too long is refused before it is built', () => {
  const set = new BitSet();
  set.set(0, 100_000_000);
  expect(() => set.toString()).toThrow('the limit of 536,870,888 characters');
});

test('a clone keeps its subclass', () => {
  class Flags extends BitSet {}
  expect(new Flags().clone()).toBeInstanceOf(Flags);
});

test('it works with the sets of another copy of the package', () => {
  const other = createRequire(import.meta.url)('../../dist/index.cjs').BitSet.valueOf([6]);
  const set = BitSet.valueOf([3]);
  set.xor(other);
  expect([`${set}`, set.equals(other), BitSet.valueOf([6]).equals(other)]).toEqual(['{0, 2}', false, true]);
});
