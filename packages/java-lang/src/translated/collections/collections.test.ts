// The expected values are the JVM's.
import { describe, expect, test } from 'vitest';
import { IllegalStateException } from '../../exceptions/illegal-state.js';
import { NullPointerException } from '../../exceptions/null-pointer.js';
import { UnsupportedOperationException } from '../../exceptions/unsupported-operation.js';
import {
  ConcurrentModificationException,
  Deques,
  equals,
  failFast,
  iteratorOf,
  JavaCollection,
  Lists,
  Maps,
  removeCurrent,
  stringOf,
} from '../index.js';

describe('a restricted list', () => {
  test('is a plain array to look at, whose own push throws', () => {
    const list = Lists.of(1, 2);
    expect(list).toEqual([1, 2]);
    expect(() => list.push(3)).toThrow(UnsupportedOperationException);
    expect(() => JavaCollection.contains(list, null)).toThrow(NullPointerException);
  });

  test('as a view shows later changes', () => {
    const list = ['a'];
    const view = Lists.unmodifiable(list);
    list.push('b');
    expect(stringOf(view)).toBe('[a, b]');
    expect(() => Lists.set(view, 0, 'z')).toThrow(UnsupportedOperationException);
  });

  test('of fixed size writes through to its array', () => {
    const array = ['b', 'a'];
    const list = Lists.backedBy(array);
    Lists.set(list, 0, 'z');
    Lists.sort(list);
    expect(array).toEqual(['a', 'z']);
    expect(() => JavaCollection.clear(list)).toThrow(UnsupportedOperationException);
  });
});

describe('a walk', () => {
  function removeDuringWalk(victim: number): void {
    const list = [0, 1, 2];
    for (const element of failFast(list)) if (element === victim) JavaCollection.remove(list, element);
  }

  test('fails after a removal, unless that is of the last element but one', () => {
    expect(() => removeDuringWalk(0)).toThrow(ConcurrentModificationException);
    expect(() => removeDuringWalk(1)).not.toThrow();
    expect(() => removeDuringWalk(2)).toThrow(ConcurrentModificationException);
  });

  test('fails after changes that leave the size as it was', () => {
    const map = new Map([1, 2].map((key) => [key, '']));
    expect(() => {
      for (const key of failFast(Maps.keySet(map))) {
        map.delete(key);
        map.set(key + 10, '');
      }
    }).toThrow(ConcurrentModificationException);
  });

  test('removes through its iterator, once for each element', () => {
    const set = new Set([1, 2]);
    const iterator = iteratorOf(set);
    iterator.next();
    removeCurrent(iterator);
    expect(() => removeCurrent(iterator)).toThrow(IllegalStateException);
    expect([iterator.next(), [...set]]).toEqual([2, [2]]);
  });
});

test("a map's views follow it and change it", () => {
  const map = new Map<number, string>();
  const values = Maps.values(map);
  map.set(1, 'x').set(2, 'y').set(3, 'x');
  JavaCollection.remove(values, 'x');
  expect(stringOf(Maps.entrySet(map))).toBe('[2=y, 3=x]');
});

test('an ArrayDeque takes no null and equals no list', () => {
  const deque = Deques.create<number | null>([1]);
  expect(() => JavaCollection.add(deque, null)).toThrow(NullPointerException);
  expect([equals(deque, [1]), equals([1], deque)]).toEqual([false, false]);
});
