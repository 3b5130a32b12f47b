// Java counts a collection's structural changes, and fails a walk that sees the count move. Here an addition shows in
// the size, so only the other changes are counted, and only for a container that has been watched.
import { RuntimeException } from '../../exceptions/runtime.js';
import { brandException } from '../../internal/classes/brand.js';
import type { int } from '../../primitive-types.js';
import { backingOf, type Container, override, restrictionOf } from './restrictions.js';

/** A collection was changed during a walk over it. */
export class ConcurrentModificationException extends RuntimeException {
  declare private readonly nominalConcurrentModificationException: never;
  static {
    brandException(this, 'ConcurrentModificationException', 'java.util');
  }
}

let counts: WeakMap<object, number> | undefined;

export function sizeOf(container: Container): int {
  return Array.isArray(container) ? container.length : container.size;
}

export function noteChange(container: Container): void {
  const count = counts?.get(container);
  if (count !== undefined) counts?.set(container, count + 1);
}

/** Translated code calls these two methods of a set or a map directly. */
function countRemovals(container: Set<unknown> | Map<unknown, unknown>): void {
  for (const name of ['delete', 'clear'] as const) {
    const remove: (key: unknown) => unknown = container[name].bind(container);
    override(container, name, (key: unknown) => {
      const { size } = container;
      const result = remove(key);
      if (container.size !== size) noteChange(container);
      return result;
    });
  }
}

/** Returns a function that throws a `ConcurrentModificationException` if the container has changed since this call. */
export function watch(container: Container): () => void {
  const backing = backingOf(container);
  const known = (counts ??= new WeakMap());
  if (!known.has(backing)) {
    known.set(backing, 0);
    if (!Array.isArray(backing) && !restrictionOf(backing) && Object.isExtensible(backing)) countRemovals(backing);
  }
  const [size, count] = [sizeOf(backing), known.get(backing)];
  return () => {
    if (sizeOf(backing) !== size || known.get(backing) !== count) throw new ConcurrentModificationException();
  };
}
