// `Object`'s and `Comparable`'s methods, for a value whose class is known only at run time. A plain array is a `List`.
import { ClassCastException } from '../exceptions/class-cast.js';
import { compareTexts, textHash } from '../internal/classes/objects.js';
import type { int } from '../primitive-types.js';
import { nonNull } from './casts.js';

interface Methods {
  equals?(other: unknown): boolean;
  hashCode?(): int;
  compareTo?(other: unknown): int;
}

let identities: WeakMap<object, int> | undefined;
let identityCount = 0;

/** Returns a number that stays the same for an object, or 0 for `null`. Java promises no more than that. */
export function identityHashCode(value: unknown): int {
  if (Object(value) !== value) return hashCodeOf(value);
  identities ??= new WeakMap();
  const identity = identities.get(value as object) ?? ++identityCount;
  identities.set(value as object, identity);
  return identity;
}

function containersEqual(a: unknown, b: unknown): boolean {
  // An ArrayDeque and a map's values have an `equals` of their own, and are no List or Set.
  if ((b as Methods | null)?.equals) return false;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((it, at) => equals(it, b[at]));
  if (a instanceof Set && b instanceof Set) return a.size === b.size && [...a].every((it) => b.has(it));
  if (!(a instanceof Map && b instanceof Map)) return false;
  return a.size === b.size && [...a].every(([key, value]) => b.has(key) && equals(value, b.get(key)));
}

/** Returns `a.equals(b)`, or whether both are `null`. Two bare numbers are equal as their boxes are, so NaN equals NaN. */
export function equals(a: unknown, b: unknown): boolean {
  const own = a as Methods | null;
  return own?.equals ? own.equals(b) : Object.is(a, b) || containersEqual(a, b);
}

function sumOf(hashes: int[]): int {
  return hashes.reduce((sum, hash) => (sum + hash) | 0, 0);
}

/** Returns `value.hashCode()`, or 0 for `null`. A bare `number` is an `Integer`, and a `bigint` a `Long`. */
export function hashCodeOf(value: unknown): int {
  if (value == null) return 0;
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return textHash(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  if (Array.isArray(value)) return value.reduce((hash: int, it) => (Math.imul(hash, 31) + hashCodeOf(it)) | 0, 1);
  if (value instanceof Set) return sumOf([...value].map(hashCodeOf));
  if (value instanceof Map) return sumOf([...value].map(([key, it]) => hashCodeOf(key) ^ hashCodeOf(it)));
  return (value as Methods).hashCode?.() ?? identityHashCode(value);
}

/** As in `Double.compare`, -0.0 is below 0.0, and NaN above all. */
function comparePrimitives<Value>(a: Value, b: Value): int {
  if (Object.is(a, b)) return 0;
  return a < b || Number.isNaN(b) || (a === b && Object.is(a, -0)) ? -1 : 1;
}

/**
 * Returns `a.compareTo(b)`. Bare numbers compare as `Integer`s or `Double`s do.
 *
 * @throws NullPointerException if `a` is `null`, or if `b` is and `a` is a string or a primitive.
 * @throws ClassCastException if `a` has no order, or if `b` is another kind of primitive.
 */
export function compare(a: unknown, b: unknown): int {
  const own = nonNull(a) as Methods;
  if (own.compareTo) return own.compareTo(b);
  if (typeof a === 'object' || typeof a !== typeof nonNull(b)) throw new ClassCastException('The values have no order');
  return typeof a === 'string' ? compareTexts(a, b as string) : comparePrimitives(a, b);
}

/** Returns an object of the same class with the same fields, as `Object.clone()` does. */
export function cloneOf<Value extends object>(value: Value): Value {
  return Object.assign(Object.create(Object.getPrototypeOf(value) as object) as Value, value);
}
