import { nonNull } from '../casts.js';
import { override } from './restrictions.js';

const REJECTS_NULL = Symbol.for('java-numerics.rejectsNull');

/** What an array needs to stand for an `ArrayDeque`, which unlike a `List` takes no `null` and equals only itself. */
export const Deques = {
  /**
   * Returns a new `ArrayDeque`.
   *
   * @throws NullPointerException for a `null` element.
   */
  create<Element>(elements: Iterable<Element> = []): Element[] {
    const deque = [...elements].map(nonNull);
    override(deque, REJECTS_NULL, true);
    override(deque, 'equals', (other: unknown) => other === deque);
    return deque;
  },

  /**
   * Adds the element at the front, and returns `true`.
   *
   * @throws NullPointerException for `null`, if the array is an `ArrayDeque`.
   */
  addFirst<Element>(deque: Element[], element: Element): boolean {
    return deque.unshift(REJECTS_NULL in deque ? nonNull(element) : element) > 0;
  },

  /** The same, at the end. */
  addLast<Element>(deque: Element[], element: Element): boolean {
    return deque.push(REJECTS_NULL in deque ? nonNull(element) : element) > 0;
  },
};
