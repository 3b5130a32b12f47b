import { NoSuchElementException } from '../exceptions/no-such-element.js';

/** `java.util.Iterator`, without `remove`. */
export interface JavaIterator<Element> {
  hasNext(): boolean;
  next(): Element;
}

/** Returns the rest of a Java iterator's values, for `for…of`. */
export function* valuesOf<Element>(iterator: JavaIterator<Element>): IterableIterator<Element> {
  while (iterator.hasNext()) yield iterator.next();
}

/** Returns a Java iterator over the values. Its `next` throws a `NoSuchElementException` past the end. */
export function iteratorOf<Element>(values: Iterable<Element>): JavaIterator<Element> {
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
