// TypeScript erases the aliases `byte` to `double`, so Java's types are kept here. `undefined` means unknown.
import type ts from 'typescript';
import type { Primitive } from './primitives.js';

export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: Primitive;
  readonly nullable?: boolean;
  /** It lies in a typed array, which narrows whatever is stored. */
  readonly stored?: boolean;
  /** It reads as unsigned where Java's is signed, as a `byte` in a `Uint8Array` does. */
  readonly unsigned?: boolean;
  /** It is a `char` held as a string. Any other is held as its code, as in a `Uint16Array` or from `asChar`. */
  readonly isText?: boolean;
}

/** A class or an interface. An array is `Array` with one argument. */
export interface ObjectType {
  readonly kind: 'object';
  readonly name: string;
  readonly symbol?: ts.Symbol;
  readonly args: readonly MaybeType[];
}

/** A type without a name: a type literal, a mapped type or a function type. */
export interface AnonymousType {
  readonly kind: 'anonymous';
  readonly node: ts.Node;
  readonly bindings: Bindings;
}

type JavaType =
  | PrimitiveType
  | ObjectType
  | AnonymousType
  | { readonly kind: 'string' | 'boolean' | 'null' }
  | { readonly kind: 'tuple' | 'union'; readonly members: readonly MaybeType[] };

export type MaybeType = JavaType | undefined;

/** Says what a type parameter stands for, or with 'this', what `this` does. */
export type Bindings = (parameter: ts.TypeParameterDeclaration | 'this') => MaybeType;

export const UNBOUND: Bindings = () => undefined;
export const STRING: JavaType = { kind: 'string' };
export const BOOLEAN: JavaType = { kind: 'boolean' };
export const NULL: JavaType = { kind: 'null' };
export const TEXT_CHAR: PrimitiveType = { kind: 'primitive', name: 'char', isText: true };

/** Returns whether the type is a `char` that is held as a string. */
export function isTextChar(type: MaybeType): boolean {
  return type?.kind === 'primitive' && type.isText === true;
}

/** Returns whether the type is a primitive that is held as a `number` or a `bigint`. */
export function isHeldAsNumber(type: MaybeType): boolean {
  return type?.kind === 'primitive' && !type.isText;
}

/** Returns the type of that name, held as a number, or `undefined` for none. */
export function primitive(name: Primitive | undefined): PrimitiveType | undefined {
  return name && { kind: 'primitive', name };
}

/** Returns the name of a primitive type, and `undefined` for any other. */
export function primitiveName(type: MaybeType): Primitive | undefined {
  return type?.kind === 'primitive' ? type.name : undefined;
}

/** Returns the type of a value once it has been read out of its typed array. */
export function detached(type: MaybeType): MaybeType {
  return type?.kind === 'primitive' ? { ...type, stored: false, unsigned: false } : type;
}

/** Returns the type of a copy of an element. It is no part of the typed array, but holds its unsigned values. */
export function copied(type: MaybeType): MaybeType {
  return type?.kind === 'primitive' ? { ...type, stored: false } : type;
}

/** Returns the type of an array of `element`. */
export function arrayOf(element: MaybeType): ObjectType {
  return { kind: 'object', name: 'Array', args: [element] };
}

/** Returns the type that all of the types are, going by their names. */
export function agreed(types: readonly MaybeType[]): MaybeType {
  const label = (type: MaybeType): string | undefined => (type && 'name' in type ? type.name : type?.kind);
  const [first] = types;
  if (!types.every((type) => label(type) === label(first) && isTextChar(type) === isTextChar(first))) return undefined;
  if (first?.kind !== 'primitive' || types.length === 1) return first;
  const all = types as PrimitiveType[];
  return {
    ...first,
    nullable: all.some(({ nullable }) => nullable),
    stored: all.every(({ stored }) => stored),
    unsigned: all.some(({ unsigned }) => unsigned),
  };
}

/** Returns the type of a value that has any one of the types. */
export function unionOf(types: readonly MaybeType[]): MaybeType {
  const all = types.flatMap((type) => (type?.kind === 'union' ? type.members : [type]));
  const members = all.filter((type) => type?.kind !== 'null');
  if (members.length === 0) return NULL;
  const only = agreed(members);
  if (!only) return members.some(Boolean) ? { kind: 'union', members } : undefined;
  return only.kind === 'primitive' && members.length < all.length ? { ...only, nullable: true } : only;
}

const stored = (name: Primitive, unsigned = false): PrimitiveType => ({
  kind: 'primitive',
  name,
  stored: true,
  unsigned,
});

/** The Java array that each typed array stands for. */
export const TYPED_ARRAYS = new Map([
  ['Int8Array', stored('byte')],
  ['Uint8Array', stored('byte', true)],
  ['Buffer', stored('byte', true)],
  ['Int16Array', stored('short')],
  ['Uint16Array', stored('char')],
  ['Int32Array', stored('int')],
  ['BigInt64Array', stored('long')],
  ['Float32Array', stored('float')],
  ['Float64Array', stored('double')],
]);

/** Returns the element type of a typed array, and `undefined` for any other type. */
export function typedElementOf(type: MaybeType): PrimitiveType | undefined {
  return type?.kind === 'object' ? TYPED_ARRAYS.get(type.name) : undefined;
}

const PLAIN_ARRAYS = new Set(['Array', 'ReadonlyArray', 'ArrayLike', 'ReadonlyArrayLike']);
const SETS = new Set(['Set', 'ReadonlySet']);
const MAPS = new Set(['Map', 'ReadonlyMap']);
const PROMISES = new Set(['Promise', 'PromiseLike']);

/** An open family, which grows with each edition of the language: `Iterable`, `MapIterator`, `AsyncGenerator`. */
const ITERABLE_NAME = /Iterable|Iterator|Generator$/;

/** Returns whether values of the type are read by a numeric index. */
export function isArray(type: MaybeType): boolean {
  if (type?.kind !== 'object') return type?.kind === 'tuple';
  return PLAIN_ARRAYS.has(type.name) || TYPED_ARRAYS.has(type.name);
}

/** Returns what `for … of` yields, or with an index, what an array or a tuple holds there. */
export function elementOf(type: MaybeType, index?: number): MaybeType {
  if (type?.kind === 'tuple') return index === undefined ? agreed(type.members) : type.members[index];
  if (type?.kind === 'union') return agreed(type.members.map((member) => elementOf(member, index)));
  if (type?.kind !== 'object') return type?.kind === 'string' ? type : undefined;
  if (MAPS.has(type.name)) return { kind: 'tuple', members: type.args };
  const isSequence = PLAIN_ARRAYS.has(type.name) || SETS.has(type.name) || ITERABLE_NAME.test(type.name);
  return TYPED_ARRAYS.get(type.name) ?? (isSequence ? type.args[0] : undefined);
}

/** Returns what `await` makes of the type. */
export function awaited(type: MaybeType): MaybeType {
  return type?.kind === 'object' && PROMISES.has(type.name) ? type.args[0] : type;
}
