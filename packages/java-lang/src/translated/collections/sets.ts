import { IllegalArgumentException } from '../../exceptions/illegal-argument.js';
import { nonNull } from '../casts.js';
import { stringOf } from '../text.js';
import { override, restricted, viewOf } from './restrictions.js';

/** Sets whose `add`, `delete` and `clear` throw an `UnsupportedOperationException`. */
export const Sets = {
  /**
   * Returns an unmodifiable set, as `Set.of` does.
   *
   * @throws IllegalArgumentException for an element that is there twice.
   * @throws NullPointerException for a `null` element, and from a search for one.
   */
  of<Element>(...elements: Element[]): Set<Element> {
    const seen = new Set<Element>();
    for (const element of elements) {
      if (seen.has(nonNull(element))) throw new IllegalArgumentException(`duplicate element: ${stringOf(element)}`);
      seen.add(element);
    }
    return Sets.copyOf(seen);
  },

  /** Returns the same for a collection's elements, which may be there twice. */
  copyOf<Element>(elements: Iterable<Element>): Set<Element> {
    const set = new Set([...elements].map(nonNull));
    override(set, 'has', (element: Element) => Set.prototype.has.call(set, nonNull(element)));
    return restricted(set, 'immutable');
  },

  /** Returns what `Collections.emptySet` does. */
  empty<Element>(): Set<Element> {
    return restricted(new Set<Element>(), 'constant');
  },

  /** Returns a view that shows the set's later changes and allows none, as `Collections.unmodifiableSet` does. */
  unmodifiable<Element>(set: Set<Element>): Set<Element> {
    return viewOf(set, 'unmodifiable');
  },
};
