// Collections that refuse some changes. They stay arrays, sets and maps, whose own methods throw as Java's do.
import { UnsupportedOperationException } from '../../exceptions/unsupported-operation.js';
import { nonNull } from '../casts.js';

/** What stands for a `List`, a `Set` or a `Map`. */
export type Container = unknown[] | Set<unknown> | Map<unknown, unknown>;

export type Restriction =
  /** As `List.of`: it refuses every attempt at a change, and a search for `null`. */
  | 'immutable'
  /** As `Collections.unmodifiableList`: it refuses every attempt at a change. */
  | 'unmodifiable'
  /** As `Collections.emptyList`: it refuses an attempt that would change it. */
  | 'constant'
  /** As `Arrays.asList`: it refuses an attempt that would change its size. */
  | 'fixedSize';

export const RESTRICTION = Symbol.for('java-numerics.restriction');
/** The key under which a view has the container that it shows. */
export const BACKING = Symbol.for('java-numerics.backing');

const MUTATORS: readonly PropertyKey[] = ['push', 'pop', 'shift', 'unshift', 'splice', 'add', 'set', 'delete', 'clear'];

type Members = Record<PropertyKey, unknown>;

export function refuseChange(): never {
  throw new UnsupportedOperationException();
}

export function restrictionOf(container: object): Restriction | undefined {
  return (container as Members)[RESTRICTION] as Restriction | undefined;
}

/** Returns the container that holds what a view shows, or else the container itself. */
export function backingOf(container: Container): Container {
  const backing = (container as unknown as Members)[BACKING] as Container | undefined;
  return backing ? backingOf(backing) : container;
}

/** Throws for a container that refuses even an attempt that would change nothing. */
export function checkAttempt(container: object): void {
  const restriction = restrictionOf(container);
  if (restriction === 'immutable' || restriction === 'unmodifiable') refuseChange();
}

export function checkResizable(container: object): void {
  if (restrictionOf(container)) refuseChange();
}

export function checkSought(container: Container, sought: unknown): void {
  if (restrictionOf(backingOf(container)) === 'immutable') nonNull(sought);
}

/** Gives one object a member of its own, which neither printing nor deep equality sees. */
export function override(container: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(container, key, { value, configurable: true });
}

/** Restricts a container that nothing else refers to. */
export function restricted<Kind extends Container>(container: Kind, restriction: Restriction): Kind {
  override(container, RESTRICTION, restriction);
  // A constant set or map is empty, so there is nothing that these could remove.
  const allowed: PropertyKey[] = restriction === 'constant' ? ['delete', 'clear'] : [];
  for (const name of MUTATORS)
    if (name in container && !allowed.includes(name)) override(container, name, refuseChange);
  return restriction === 'fixedSize' ? container : (Object.freeze(container) as Kind);
}

/** Returns a restricted view, which shows every later change of the container. */
export function viewOf<Kind extends Container>(container: Kind, restriction: Restriction): Kind {
  const own = restrictionOf(nonNull(container));
  // A proxy cannot replace the members of a frozen target. Those containers never change, and so need no view.
  if (own === 'immutable' || own === 'unmodifiable') return container;
  if (own === 'constant') return restricted(copyOf(container), restriction);
  return new Proxy(container, {
    get(target, key): unknown {
      if (key === RESTRICTION) return restriction;
      if (key === BACKING) return target;
      const member = (target as unknown as Members)[key];
      if (typeof member !== 'function' || key === 'constructor' || isIndex(key)) return member;
      return MUTATORS.includes(key) ? refuseChange : member.bind(target);
    },
    set: (target, key, value) => (restriction === 'fixedSize' ? Reflect.set(target, key, value) : refuseChange()),
  });
}

function isIndex(key: PropertyKey): boolean {
  return typeof key === 'string' && Number.isInteger(Number(key));
}

function copyOf<Kind extends Container>(container: Kind): Kind {
  if (container instanceof Map) return new Map(container) as Kind;
  return (container instanceof Set ? new Set(container) : [...container]) as Kind;
}
