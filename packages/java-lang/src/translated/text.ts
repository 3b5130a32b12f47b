import { printsAsError, throwableText } from '../internal/classes/throwable-text.js';
import type { double } from '../primitive-types.js';
import { className } from './class-names.js';
import { hashCodeOf, identityHashCode } from './object-methods.js';

function hasOwnText(value: object): boolean {
  return typeof value === 'object' && !ArrayBuffer.isView(value) && value.toString !== Object.prototype.toString;
}

/**
 * Returns what Java prints for an array: the name of its class and its identity, which differs from run to run.
 *
 * @example arrayText('[I', new Int32Array(2)).startsWith('[I@') // true
 */
export function arrayText(binaryName: string, array: object | null): string {
  return array === null ? 'null' : `${binaryName}@${identityHashCode(array).toString(16)}`;
}

/**
 * Returns Java's `String.valueOf` of an object. A plain array is a `List`. A bare `number` is an `Integer`, unless
 * `printNumber` says otherwise.
 *
 * @example stringOf([1], Double.toString) // '[1.0]'
 */
export function stringOf(value: unknown, printNumber: (value: double) => string = String): string {
  if (typeof value === 'number') return printNumber(value);
  if (Object(value) !== value) return String(value ?? null);
  const object = value as object;
  const textOf = (part: unknown): string => stringOf(part, printNumber);
  if (Array.isArray(object) || object instanceof Set) return `[${[...object].map(textOf).join(', ')}]`;
  if (object instanceof Map) return `{${[...object].map((entry) => entry.map(textOf).join('=')).join(', ')}}`;
  if (hasOwnText(object)) return printsAsError(object) ? throwableText(object) : String(object.toString());
  return `${className(object.constructor)}@${(hashCodeOf(object) >>> 0).toString(16)}`;
}
