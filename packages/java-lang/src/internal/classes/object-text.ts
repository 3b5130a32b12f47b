import type { long } from '../../primitive-types.js';
import { longArg } from '../arguments/primitives.js';
import { isArrayArg } from '../arguments/references.js';
import { wrongType } from '../arguments/refusals.js';
import { printsAsError, throwableText } from './throwable-text.js';

/** A value that stands for a Java `Object`. A `bigint` is a `Long`. A `number` must be boxed, as its type is unknown. */
export type Printable = object | string | boolean | long | null | undefined;

/** Returns Java's `String.valueOf(Object)`, and refuses a value for which Java would print an address. */
export function objectText(value: unknown): string {
  if (typeof value === 'number') {
    throw wrongType(
      value,
      'an Object',
      'box it, as in Integer.valueOf(x) or Double.valueOf(x), so that its type is known',
    );
  }
  if (typeof value === 'bigint') return String(longArg(value));
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return String(value ?? null);
  if (printsAsError(value)) return throwableText(value);
  const text: unknown = typeof value === 'object' && !isArrayArg(value) ? value.toString?.() : undefined;
  // The default is recognised by its text, since an object from another realm has another function.
  if (text === undefined || text === Object.prototype.toString.call(value)) {
    throw wrongType(value, 'an object with its own toString()', 'pass its text');
  }
  return String(text);
}
