// What a JavaScript value is to the general conversions, which take any Java object.
import type { JavaNumber } from '@java-numerics/java-lang';
import {
  intArg,
  isArrayArg,
  javaClassNameOf,
  longArg,
  numberClassOf,
  printsAsError,
  textHash,
  throwableText,
  wrongType,
} from '@java-numerics/java-lang/internal';
import type { Edition } from './edition.js';
import { IllegalFormatCodePointException, IllegalFormatConversionException } from './exceptions.js';

function className(value: unknown): string {
  // A number from version 0.1.0 has its tag, but does not know its package.
  const name = numberClassOf(value);
  if (name) return `java.${name.startsWith('Big') ? 'math' : 'lang'}.${name}`;
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  if (typeof value === 'bigint') return 'java.lang.Long';
  return (value as object).constructor ? javaClassNameOf(value as object) : 'java.lang.Object';
}

/** The exception for an argument that the conversion does not take. */
export function mismatch(conversion: string, value: unknown): Error {
  return new IllegalFormatConversionException(conversion, className(value));
}

function unboxed(value: number, conversion: string): Error {
  return wrongType(value, `an object for %${conversion}`, 'box it, with Integer.valueOf() or Double.valueOf()');
}

export function truthOf(value: unknown): boolean {
  if (typeof value === 'number') throw unboxed(value, 'b');
  return value != null && value !== false;
}

/** Java prints an address for an array, and for an object that inherits its `toString`. No port could match that. */
function hasOwnText(value: unknown): value is object {
  const toString = (value as object).toString as unknown;
  return (
    typeof value === 'object' && !isArrayArg(value) && toString !== undefined && toString !== Object.prototype.toString
  );
}

export function textOf(value: unknown, edition: Edition): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') throw unboxed(value, 's');
  if (typeof value === 'bigint') return String(longArg(value));
  if (typeof value === 'boolean') return String(value);
  if (printsAsError(value)) return throwableText(value);
  if (hasOwnText(value)) return edition.textOf(value);
  throw wrongType(value, 'an object with a toString() of its own for %s', 'pass its text');
}

export function hashOf(value: unknown): number {
  if (typeof value === 'string') return textHash(value);
  if (typeof value === 'number') throw unboxed(value, 'h');
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, longArg(value) ^ (value >> 32n)));
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  const object = value as { hashCode?: () => number };
  if (typeof object.hashCode === 'function') return intArg(object.hashCode());
  throw wrongType(value, 'an object with a hashCode() for %h', 'give it that method');
}

export function characterOf(value: unknown): string {
  if (typeof value === 'string' && value.length === 1) return value;
  const isBox = /^(Integer|Short|Byte)$/.test(numberClassOf(value) ?? '');
  if (!isBox && typeof value !== 'number') throw mismatch('c', value);
  const codePoint = isBox ? (value as JavaNumber).intValue() : intArg(value);
  if (codePoint < 0 || codePoint > 0x10ffff) throw new IllegalFormatCodePointException(codePoint);
  return String.fromCodePoint(codePoint);
}
