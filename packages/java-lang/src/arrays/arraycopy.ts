import { ArrayStoreException } from '../exceptions/array-store.js';
import { ArrayIndexOutOfBoundsException } from '../exceptions/index-out-of-bounds.js';
import { intArg } from '../internal/arguments/primitives.js';
import { isArrayArg, nonNull } from '../internal/arguments/references.js';
import { describeValue } from '../internal/arguments/refusals.js';
import { signedBytes, typedArrayName } from '../internal/classes/typed-arrays.js';
import type { int } from '../primitive-types.js';

const ELEMENT_TYPES: Partial<Record<string, string>> = {
  Int8Array: 'byte',
  Uint8Array: 'byte',
  Uint8ClampedArray: 'byte',
  Int16Array: 'short',
  Uint16Array: 'char',
  Int32Array: 'int',
  BigInt64Array: 'long',
  Float32Array: 'float',
  Float64Array: 'double',
};

function elementTypeOf(array: unknown): string {
  if (!isArrayArg(array)) throw new ArrayStoreException(`arraycopy: ${describeValue(array)} is not an array`);
  const name = typedArrayName(array);
  return name === '' ? 'object array' : (ELEMENT_TYPES[name] ?? name);
}

function requireOneElementType(source: unknown, target: unknown): void {
  nonNull(source, 'The source');
  nonNull(target, 'The target');
  const [from, to] = [source, target].map(elementTypeOf);
  if (from !== to) throw new ArrayStoreException(`arraycopy: type mismatch: can not copy ${from}[] into ${to}[]`);
}

function requireRange(role: string, size: int, start: int, length: int): void {
  if (start < 0 || length < 0 || start > size - length) {
    throw new ArrayIndexOutOfBoundsException(
      `arraycopy: ${length} elements from index ${start} do not fit the ${role}, whose length is ${size}`,
    );
  }
}

function copyObjects(source: readonly unknown[], from: int, target: unknown[], to: int, length: int): void {
  // Within one array, an element must be read before it is overwritten.
  if (source === target && from < to) for (let i = length - 1; i >= 0; i--) target[to + i] = source[from + i];
  else for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** Both methods are defined for ranges that overlap, also through two views of one buffer. */
function copyPrimitives(source: Int8Array, from: int, target: Int8Array, to: int, length: int): void {
  if (source === target) target.copyWithin(to, from, from + length);
  else target.set(length === source.length ? source : source.subarray(from, from + length), to);
}

/**
 * Copies `length` elements from one array to another, or within one. Both are plain arrays, or typed arrays of one Java
 * type. Nothing is copied if it throws.
 *
 * @throws NullPointerException for a `null` array.
 * @throws ArrayStoreException for arrays of two types, such as an `Int32Array` and a plain array.
 * @throws ArrayIndexOutOfBoundsException if a range leaves its array, or `length` is negative.
 */
export function arraycopy(
  source: ArrayLike<unknown> | null | undefined,
  sourceIndex: int,
  target: { readonly length: int; [index: int]: unknown } | null | undefined,
  targetIndex: int,
  length: int,
): void {
  const from = intArg(sourceIndex);
  const to = intArg(targetIndex);
  const count = intArg(length);
  const kind = typedArrayName(source);
  const isOneKind = kind ? kind === typedArrayName(target) : Array.isArray(source) && Array.isArray(target);
  if (!isOneKind) requireOneElementType(source, target);
  requireRange('source', (source as Int8Array).length, from, count);
  requireRange('target', (target as Int8Array).length, to, count);

  if (!kind) copyObjects(source as unknown[], from, target as unknown[], to, count);
  else if (isOneKind) copyPrimitives(source as Int8Array, from, target as Int8Array, to, count);
  else copyPrimitives(signedBytes(source) as Int8Array, from, signedBytes(target) as Int8Array, to, count);
}
