import { IllegalArgumentException } from '../../exceptions/illegal-argument.js';
import { NoSuchElementException } from '../../exceptions/no-such-element.js';
import type { int } from '../../primitive-types.js';
import { nonNull } from '../casts.js';
import type { Comparator } from '../comparators.js';
import { failFast, iteratorOf, removeCurrent } from '../iterators.js';
import { compare, equals } from '../object-methods.js';
import { noteChange, sizeOf, watch } from './changes.js';
import { Deques } from './deques.js';
import { Lists } from './lists.js';
import { checkAttempt, checkResizable, checkSought } from './restrictions.js';

/** `java.util.Collection`: an array for a `List`, or else a `Set`. */
export type JavaCollection<Element> = Element[] | Set<Element>;

function removeFromList<Element>(list: Element[], test: (element: Element) => boolean): void {
  const checkUnchanged = watch(list);
  const kept = list.filter((element) => !test(element));
  checkUnchanged();
  if (kept.length === list.length) return;
  checkResizable(list);
  kept.forEach((element, at) => (list[at] = element));
  list.length = kept.length;
  noteChange(list);
}

function best<Element>(collection: JavaCollection<Element>, isBetter: (a: Element, b: Element) => boolean): Element {
  if (sizeOf(collection) === 0) throw new NoSuchElementException();
  return [...collection].reduce((found, element) => (isBetter(element, found) ? element : found));
}

/**
 * The methods of `java.util.Collection`. Those that change a collection return whether they did, and throw an
 * `UnsupportedOperationException` if it is unmodifiable.
 */
export const JavaCollection = {
  /**
   * Returns the new container, for which Java was given a capacity.
   *
   * @throws IllegalArgumentException if that is negative.
   */
  withCapacity<Kind extends object>(empty: Kind, capacity: int): Kind {
    if (capacity >= 0) return empty;
    throw new IllegalArgumentException(
      `Illegal ${Array.isArray(empty) ? 'Capacity' : 'initial capacity'}: ${capacity}`,
    );
  },

  /** Returns the number of elements. */
  size(collection: JavaCollection<unknown>): int {
    return sizeOf(collection);
  },

  /** Returns whether an element equals the value. */
  contains(collection: JavaCollection<unknown>, value: unknown): boolean {
    checkSought(collection, value);
    return Array.isArray(collection) ? Lists.indexOf(collection, value) >= 0 : collection.has(value);
  },

  /** Returns whether it contains each of the values. */
  containsAll(collection: JavaCollection<unknown>, values: Iterable<unknown>): boolean {
    nonNull(collection);
    return [...values].every((value) => JavaCollection.contains(collection, value));
  },

  /** Adds the element at the end, unless the collection is a set that has it. */
  add<Element>(collection: JavaCollection<Element>, element: Element): boolean {
    const size = sizeOf(collection);
    if (Array.isArray(collection)) Deques.addLast(collection, element);
    else collection.add(element);
    return sizeOf(collection) !== size;
  },

  /** Adds each of the elements. */
  addAll<Element>(collection: JavaCollection<Element>, elements: Iterable<Element>): boolean {
    checkAttempt(collection);
    const size = sizeOf(collection);
    for (const element of [...elements]) JavaCollection.add(collection, element);
    if (Array.isArray(collection)) noteChange(collection);
    return sizeOf(collection) !== size;
  },

  /** Removes the first element that equals the value. */
  remove(collection: JavaCollection<unknown>, value: unknown): boolean {
    checkAttempt(collection);
    if (!Array.isArray(collection)) return collection.delete(value);
    const at = collection.findIndex((element) => equals(value, element));
    if (at >= 0) Lists.removeAt(collection, at);
    return at >= 0;
  },

  /** Removes the elements that pass the test. */
  removeIf<Element>(collection: JavaCollection<Element>, test: (element: Element) => boolean): boolean {
    checkAttempt(collection);
    nonNull(test);
    const size = sizeOf(collection);
    if (Array.isArray(collection)) removeFromList(collection, test);
    else for (const walk = iteratorOf(collection); walk.hasNext();) if (test(walk.next())) removeCurrent(walk);
    return sizeOf(collection) !== size;
  },

  /** Removes the elements that the other collection contains. */
  removeAll(collection: JavaCollection<unknown>, other: JavaCollection<unknown>): boolean {
    checkAttempt(collection);
    nonNull(other);
    return JavaCollection.removeIf(collection, (element) => JavaCollection.contains(other, element));
  },

  /** Removes the elements that the other collection does not contain. */
  retainAll(collection: JavaCollection<unknown>, other: JavaCollection<unknown>): boolean {
    checkAttempt(collection);
    nonNull(other);
    return JavaCollection.removeIf(collection, (element) => !JavaCollection.contains(other, element));
  },

  /** Removes every element. */
  clear(collection: JavaCollection<unknown>): void {
    checkAttempt(collection);
    if (!Array.isArray(collection)) return collection.clear();
    if (collection.length === 0) return;
    checkResizable(collection);
    collection.length = 0;
    noteChange(collection);
  },

  /**
   * Runs the action for each element.
   *
   * @throws ConcurrentModificationException if the action adds or removes one.
   */
  forEach<Element>(elements: Iterable<Element>, action: (element: Element) => void): void {
    nonNull(action);
    const checkUnchanged = Array.isArray(elements) || elements instanceof Set ? watch(elements) : undefined;
    for (const element of failFast(elements)) action(element);
    checkUnchanged?.();
  },

  /**
   * Returns the first of the least elements, as `Collections.min` does.
   *
   * @throws NoSuchElementException if there is none.
   */
  min<Element>(collection: JavaCollection<Element>, comparator?: Comparator<Element> | null): Element {
    return best(collection, (a, b) => (comparator ?? compare)(a, b) < 0);
  },

  /**
   * Returns the first of the greatest elements, as `Collections.max` does.
   *
   * @throws NoSuchElementException if there is none.
   */
  max<Element>(collection: JavaCollection<Element>, comparator?: Comparator<Element> | null): Element {
    return best(collection, (a, b) => (comparator ?? compare)(a, b) > 0);
  },
};
