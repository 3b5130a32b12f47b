import { IndexOutOfBoundsException } from '../../exceptions/index-out-of-bounds.js';
import { NoSuchElementException } from '../../exceptions/no-such-element.js';
import type { int } from '../../primitive-types.js';
import { nonNull } from '../casts.js';
import type { Comparator } from '../comparators.js';
import { compare, equals } from '../object-methods.js';
import { noteChange } from './changes.js';
import { checkAttempt, checkResizable, checkSought, restricted, restrictionOf, viewOf } from './restrictions.js';

function checkIndex(index: int, length: int): void {
  if (!(index >= 0 && index < length))
    throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

function checkNotEmpty(list: unknown[]): void {
  if (list.length === 0) throw new NoSuchElementException();
}

/**
 * The methods of `java.util.List`, for an array. They throw an `IndexOutOfBoundsException` for a bad index, a
 * `NoSuchElementException` for an end of an empty list, and an `UnsupportedOperationException` for a change that the
 * list does not allow.
 */
export const Lists = {
  /**
   * Returns an unmodifiable list, as `List.of` does.
   *
   * @throws NullPointerException for a `null` element.
   */
  of<Element>(...elements: Element[]): Element[] {
    return Lists.copyOf(elements);
  },

  /** Returns the same for a collection's elements. */
  copyOf<Element>(elements: Iterable<Element>): Element[] {
    return restricted([...elements].map(nonNull), 'immutable');
  },

  /** Returns what `Collections.emptyList` or `singletonList` does. */
  constant<Element>(...elements: [] | [Element]): Element[] {
    return restricted<Element[]>(elements, 'constant');
  },

  /** Returns a list whose elements can only be replaced, as `Arrays.asList(a, b)` does. */
  fixedSize<Element>(...elements: Element[]): Element[] {
    return restricted(elements, 'fixedSize');
  },

  /** Returns such a list that reads and writes through to the array, as `Arrays.asList(array)` does. */
  backedBy<Element>(array: Element[]): Element[] {
    return viewOf(array, 'fixedSize');
  },

  /** Returns a view that shows the list's later changes and allows none, as `Collections.unmodifiableList` does. */
  unmodifiable<Element>(list: Element[]): Element[] {
    return viewOf(list, 'unmodifiable');
  },

  /** Returns the element at the index. */
  get<Element>(list: readonly Element[], index: int): Element {
    checkIndex(index, list.length);
    return list[index];
  },

  /** Returns the first element. */
  getFirst<Element>(list: Element[]): Element {
    checkNotEmpty(list);
    return list[0];
  },

  /** Returns the last element. */
  getLast<Element>(list: Element[]): Element {
    checkNotEmpty(list);
    return list[list.length - 1];
  },

  /** Returns the index of the first element that equals the value, or -1. */
  indexOf(list: unknown[], value: unknown): int {
    checkSought(list, value);
    return list.findIndex((element) => equals(value, element));
  },

  /** Returns the index of the last element that equals the value, or -1. */
  lastIndexOf(list: unknown[], value: unknown): int {
    checkSought(list, value);
    let at = list.length - 1;
    while (at >= 0 && !equals(value, list[at])) at--;
    return at;
  },

  /** Replaces the element at the index, and returns the old one. */
  set<Element>(list: Element[], index: int, element: Element): Element {
    if (restrictionOf(list) !== 'fixedSize') checkResizable(list);
    const old = Lists.get(list, index);
    list[index] = element;
    return old;
  },

  /** Inserts the element before the index, as `add(int, E)` does. */
  insert<Element>(list: Element[], index: int, element: Element): void {
    checkResizable(list);
    checkIndex(index, list.length + 1);
    list.splice(index, 0, element);
  },

  /** Removes the element at the index and returns it, as `remove(int)` does. */
  removeAt<Element>(list: Element[], index: int): Element {
    checkResizable(list);
    checkIndex(index, list.length);
    noteChange(list);
    return list.splice(index, 1)[0];
  },

  /** Removes the first element and returns it. */
  removeFirst<Element>(list: Element[]): Element {
    checkAttempt(list);
    checkNotEmpty(list);
    return Lists.removeAt(list, 0);
  },

  /** Removes the last element and returns it. */
  removeLast<Element>(list: Element[]): Element {
    checkAttempt(list);
    checkNotEmpty(list);
    return Lists.removeAt(list, list.length - 1);
  },

  /** Sorts the list stably, in natural order if there is no comparator. */
  sort<Element>(list: Element[], comparator?: Comparator<Element> | null): void {
    checkAttempt(list);
    if (list.length > 1) list.sort(comparator ?? compare);
    noteChange(list);
  },

  /** Exchanges two elements, as `Collections.swap` does. */
  swap(list: unknown[], i: int, j: int): void {
    Lists.set(list, i, Lists.set(list, j, Lists.get(list, i)));
  },

  /** Shuffles the list, as `Collections.shuffle` does with that generator. */
  shuffle(list: unknown[], random: { nextInt(bound: int): int }): void {
    for (let place = list.length - 1; place > 0; place--) Lists.swap(list, place, random.nextInt(place + 1));
  },

  /** Reverses the list, as `Collections.reverse` does. */
  reverse(list: unknown[]): void {
    if (list.length < 2) return;
    checkAttempt(list);
    list.reverse();
  },
};
