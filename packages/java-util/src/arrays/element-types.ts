// The Java array that each kind of JavaScript array stands for, and the rules of its elements.
import { compare as compareDoubles, hashCode as doubleHash } from '@java-numerics/java-double';
import { hashCode as floatHash } from '@java-numerics/java-double/float';
import { hashCode as longHash } from '@java-numerics/java-integer/long';
import type { int } from '@java-numerics/java-lang';
import {
  byteArg,
  charArg,
  doubleArg,
  doubleToString,
  floatArg,
  floatToString,
  intArg,
  longArg,
  nonNull,
  shortArg,
  signedBytes,
  typedArrayName,
  wrongType,
} from '@java-numerics/java-lang/internal';
import { areEqual, compareNaturally, hashOf, textOf } from '../objects/java-object.js';

/** A typed array that stands for a Java array of primitives. An unsigned array of bytes is read as signed. */
export type PrimitiveArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | BigInt64Array
  | Float32Array
  | Float64Array;

export interface ElementType<Element = unknown> {
  name: string;
  /** Checks a key to search for, or a value to store. */
  arg(value: unknown): Element;
  hash(element: Element): int;
  equals(a: Element, b: Element): boolean;
  compare(a: Element, b: Element): int;
  text(element: Element): string;
}

export interface JavaArray {
  type: ElementType;
  /** Shares its memory with the argument. */
  elements: { length: number; [index: number]: unknown };
}

const same = <Value>(value: Value): Value => value;
const difference = (a: int, b: int): int => a - b;
const sign = <Value>(a: Value, b: Value): int => (a < b ? -1 : a > b ? 1 : 0);

function primitive<Element>(
  name: string,
  arg: (value: unknown) => Element,
  hash: (element: Element) => int,
  compare: (a: Element, b: Element) => int,
  text: (element: Element) => string = String,
): ElementType<Element> {
  // Like Java's rule, `Object.is` has one NaN and two zeros.
  return { name, arg, hash, equals: Object.is, compare, text };
}

export const OBJECT: ElementType = {
  name: 'Object',
  arg: same,
  hash: hashOf,
  equals: areEqual,
  compare: compareNaturally,
  text: textOf,
};

const BYTE = /* @__PURE__ */ primitive('byte', byteArg, same, difference);

const BY_TYPED_ARRAY: Partial<Record<string, ElementType>> = {
  Int16Array: /* @__PURE__ */ primitive('short', shortArg, same, difference),
  Uint16Array: /* @__PURE__ */ primitive('char', charArg, same, difference, String.fromCharCode),
  Int32Array: /* @__PURE__ */ primitive('int', intArg, same, sign),
  BigInt64Array: /* @__PURE__ */ primitive('long', longArg, longHash, sign),
  Float32Array: /* @__PURE__ */ primitive('float', floatArg, floatHash, compareDoubles, floatToString),
  Float64Array: /* @__PURE__ */ primitive('double', doubleArg, doubleHash, compareDoubles, doubleToString),
};

export function arrayArg(value: unknown): JavaArray {
  if (Array.isArray(value)) return { type: OBJECT, elements: value };
  const bytes = signedBytes(value);
  if (bytes) return { type: BYTE, elements: bytes };
  const type = BY_TYPED_ARRAY[typedArrayName(value)];
  if (type) return { type, elements: value as PrimitiveArray };
  const mend = 'pass a plain array, a Uint8Array, a Uint16Array, or a typed array of a signed or floating type';
  throw wrongType(nonNull(value, 'The array'), 'a Java array', mend);
}
