import { intArg } from './primitives.js';
import { wrongType, wrongValue } from './refusals.js';

/** Returns the code of a `char`, or a code point as it is. Any int passes, as it does in Java. */
export function codePointArg(value: unknown): number {
  if (typeof value === 'number') return intArg(value);
  if (typeof value !== 'string') throw wrongType(value, 'a char', 'pass a string, or a code point as a number');
  if (value.length === 1) return value.charCodeAt(0);
  throw wrongValue(value, 'a char', 'pass one UTF-16 unit, or for a code point its codePointAt(0)');
}

/** Returns the code of a `char`. It also takes that code, which is what `asChar` and a `Uint16Array` give. */
export function charArg(value: unknown): number {
  if (typeof value === 'string' && value.length === 1) return value.charCodeAt(0);
  if (typeof value === 'number' && (value & 0xffff) === value) return value | 0;
  const refusal = typeof value === 'string' || typeof value === 'number' ? wrongValue : wrongType;
  throw refusal(value, 'a char', 'pass a string of one UTF-16 unit');
}
