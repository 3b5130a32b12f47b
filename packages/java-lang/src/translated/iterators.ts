import { NoSuchElementException } from '../exceptions/no-such-element.js';
import { UnsupportedOperationException } from '../exceptions/unsupported-operation.js';
import { listIterator, setIterator } from './collections/fail-fast.js';

/** `java.util.Iterator`. */
export interface JavaIterator<Element> {
  hasNext(): boolean;
  next(): Element;
  remove?(): void;
}

/** Returns the rest of a Java iterator's values, for `for…of`. */
export function* valuesOf<Element>(iterator: JavaIterator<Element>): IterableIterator<Element> {
  while (iterator.hasNext()) yield iterator.next();
}

/** Returns a Java iterator over the values. Its `next` throws a `NoSuchElementException` past the end. */
export function iteratorOf<Element>(values: Iterable<Element>): JavaIterator<Element> {
  if (Array.isArray(values)) return listIterator(values as Element[]);
  if (values instanceof Set) return setIterator(values as Set<Element>);
  // A translated class has an iterator of its own, which does not read ahead.
  if ('iterator' in values && typeof values.iterator === 'function') return values.iterator() as JavaIterator<Element>;
  const source = values[Symbol.iterator]();
  let ahead: IteratorResult<Element> | undefined;
  return {
    hasNext: () => !(ahead ??= source.next()).done,
    next() {
      const result = ahead ?? source.next();
      ahead = undefined;
      if (result.done) throw new NoSuchElementException();
      return result.value;
    },
  };
}

/**
 * Returns the values for a `for…of` whose body may change the collection.
 *
 * @throws ConcurrentModificationException at the step after such a change, as Java's loop does.
 */
export function failFast<Element>(values: Iterable<Element>): Iterable<Element> {
  return valuesOf(iteratorOf(values));
}

/**
 * Removes the element that the iterator gave last.
 *
 * @throws UnsupportedOperationException if the iterator or its collection does not allow that.
 * @throws IllegalStateException if there is no such element.
 */
export function removeCurrent(iterator: JavaIterator<unknown>): void {
  if (!iterator.remove) throw new UnsupportedOperationException('remove');
  iterator.remove();
}
