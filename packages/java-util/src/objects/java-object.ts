// How a JavaScript value stands for a Java `Object`, and what its `hashCode`, `equals`, `compareTo` and `toString` give.
import { hashCode as longHash } from '@java-numerics/java-integer/long';
import { ClassCastException, type int, type JavaNumber, type long } from '@java-numerics/java-lang';
import {
  compareTexts,
  isArrayArg,
  longArg,
  nonNull,
  numberClassOf,
  textHash,
  wrongType,
} from '@java-numerics/java-lang/internal';

/** A value that stands for a Java `Object`. A `bigint` is a `Long`. A `number` must be boxed, as its type is unknown. */
export type JavaObject = object | string | boolean | long | null | undefined;

type Methods = Partial<Record<'hashCode' | 'equals' | 'compareTo' | 'toString', (other?: unknown) => unknown>>;

const PRIMITIVE_CLASSES: Partial<Record<string, string>> = { string: 'String', boolean: 'Boolean', bigint: 'Long' };

/** Returns the simple name of the value's Java class, for the classes that only compare with their own kind. */
function classOf(value: JavaObject): string | undefined {
  return PRIMITIVE_CLASSES[typeof value] ?? numberClassOf(value);
}

/** Returns the value, with `null` for `undefined`. */
export function objectArg(value: unknown): Exclude<JavaObject, undefined> {
  if (typeof value === 'number') {
    const mend =
      'box it, as in Integer.valueOf(x) or Double.valueOf(x), or use a typed array, so that its type is known';
    throw wrongType(value, 'an Object', mend);
  }
  if (typeof value === 'symbol') throw wrongType(value, 'an Object', 'pass a string');
  return typeof value === 'bigint' ? longArg(value) : ((value as JavaObject) ?? null);
}

/** As `objectArg`, and a boxed `Long` becomes the `bigint` that is the same Java object. */
function unboxed(value: unknown): Exclude<JavaObject, undefined> {
  const object = objectArg(value);
  return numberClassOf(object) === 'Long' ? (object as JavaNumber).longValue() : object;
}

/** Without a method of its own, Java would use the object's identity, which differs from run to run. */
function refuseIdentity(value: unknown, method: string): never {
  const mend = isArrayArg(value) ? `use Arrays.${method} for an array's contents` : `give it a ${method} method`;
  throw wrongType(value, `an object with its own ${method}()`, mend);
}

/** Checks what a user's `hashCode`, `compareTo` or comparator returned. */
export function intResult(result: unknown, source: string): int {
  if (typeof result === 'number' && (result | 0) === result) return result | 0;
  throw wrongType(result, `an int from ${source}`, "use Java's int arithmetic there, such as intAdd or Double.compare");
}

export function hashOf(value: unknown): int {
  if (typeof value === 'string') return textHash(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return longHash(value);
  const object = objectArg(value) as Methods | null;
  if (object === null) return 0;
  if (typeof object.hashCode !== 'function') refuseIdentity(value, 'hashCode');
  return intResult(object.hashCode(), 'hashCode()');
}

/** Returns the hash code of an array, given that of an element. */
export function combinedHash(elements: ArrayLike<unknown>, hashOfElement: (element: unknown) => int): int {
  let hash = 1;
  for (let i = 0; i < elements.length; i++) hash = (Math.imul(hash, 31) + hashOfElement(elements[i])) | 0;
  return hash;
}

export function areEqual(left: unknown, right: unknown): boolean {
  const a = unboxed(left) as Methods | null;
  return a === unboxed(right) || (typeof a?.equals === 'function' && Boolean(a.equals(right ?? null)));
}

/** Returns `left.compareTo(right)`. */
export function compareNaturally(left: unknown, right: unknown): int {
  const a = nonNull(unboxed(left), 'An element');
  const b = unboxed(right);
  const name = classOf(a);
  if (name !== undefined && name !== classOf(nonNull(b, 'An element'))) {
    throw new ClassCastException(`${classOf(b) ?? 'An object'} cannot be compared with ${name}`);
  }
  if (typeof a === 'string') return compareTexts(a, b as string);
  if (typeof a === 'boolean' || typeof a === 'bigint') return a === b ? 0 : a < (b as typeof a) ? -1 : 1;
  const object = a as Methods;
  if (typeof object.compareTo !== 'function') throw new ClassCastException('An element has no compareTo method');
  return intResult(object.compareTo(right ?? null), 'compareTo()');
}

export function textOf(value: unknown): string {
  const object = objectArg(value);
  if (Object(object) !== object) return String(object);
  const { toString } = object as Methods;
  const text = isArrayArg(object) ? undefined : toString?.call(object);
  // The default is recognised by its text, since an object from another realm has another function.
  if (text === undefined || text === Object.prototype.toString.call(object)) refuseIdentity(value, 'toString');
  return String(text);
}
