// Java's iterators over its own collections, which can remove an element and notice any other change.
import { IllegalStateException } from '../../exceptions/illegal-state.js';
import { NoSuchElementException } from '../../exceptions/no-such-element.js';
import type { JavaIterator } from '../iterators.js';
import { noteChange, watch } from './changes.js';
import { MapView } from './map-views.js';
import { checkAttempt, checkResizable } from './restrictions.js';

export function listIterator<Element>(list: Element[]): Required<JavaIterator<Element>> {
  let checkUnchanged = watch(list);
  let position = 0;
  let canRemove = false;
  return {
    // So a loop that removes the last element but one ends early and throws nothing, as on the JVM.
    hasNext: () => position !== list.length,
    next() {
      checkUnchanged();
      if (position >= list.length) throw new NoSuchElementException();
      canRemove = true;
      return list[position++];
    },
    remove() {
      checkResizable(list);
      if (!canRemove) throw new IllegalStateException();
      checkUnchanged();
      list.splice(--position, 1);
      noteChange(list);
      checkUnchanged = watch(list);
      canRemove = false;
    },
  };
}

export function setIterator<Element>(set: Set<Element>): Required<JavaIterator<Element>> {
  // A map's value is read only when its turn comes, since replacing it is no structural change.
  const view = set instanceof MapView ? (set as MapView<unknown, unknown, Element>) : undefined;
  const keyed: Set<unknown> | Map<unknown, unknown> = view?.map ?? set;
  const keys = keyed.keys();
  let checkUnchanged = watch(keyed);
  let ahead = keys.next();
  let current: IteratorResult<unknown> | undefined;
  return {
    hasNext: () => !ahead.done,
    next() {
      checkUnchanged();
      if (ahead.done) throw new NoSuchElementException();
      [current, ahead] = [ahead, keys.next()];
      return view ? view.elementFor(current.value) : (current.value as Element);
    },
    remove() {
      checkAttempt(set);
      if (!current) throw new IllegalStateException();
      checkUnchanged();
      keyed.delete(current.value);
      checkUnchanged = watch(keyed);
      current = undefined;
    },
  };
}
