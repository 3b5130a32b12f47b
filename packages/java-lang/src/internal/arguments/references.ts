import { NullPointerException } from '../../exceptions/null-pointer.js';
import { wrongType } from './refusals.js';

/** A Java `String`, which may be null. */
export type NullableString = string | null | undefined;

/** Returns a `String` argument, reading `undefined` as `null`. */
export function stringArg(value: unknown): string | null {
  if (typeof value === 'string') return value;
  if (value == null) return null;
  throw wrongType(value, 'a String', 'pass a string');
}

/** Returns `value`, or throws as Java does when it uses a null reference. */
export function nonNull<Value>(value: Value | null | undefined, name: string): Value {
  if (value == null) throw new NullPointerException(`${name} is null`);
  return value;
}

/**
 * Returns an argument that must be an instance of `type`, whose Java name is `name`. `mend` says how to make one of a
 * refused value, where `valueOf` would not give Java's answer.
 */
export function instanceArg<Instance>(
  value: unknown,
  type: abstract new (...args: never[]) => Instance,
  name: string,
  mend?: (value: unknown) => string,
): Instance {
  if (value instanceof type) return value;
  nonNull(value, `The ${name} argument`);
  throw wrongType(value, `an instance of ${name}`, mend?.(value) ?? `make one with ${name}.valueOf()`);
}

/** Whether a value can stand for a Java array: an array or a typed array. */
export function isArrayArg(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Returns a `String` that Java would use at once, and so may not be null. */
export function textArg(value: unknown): string {
  return typeof value === 'string' ? value : nonNull(stringArg(value), 'The string');
}
