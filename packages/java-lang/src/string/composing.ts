// The members that make a longer string.
import { IllegalArgumentException } from '../exceptions/illegal-argument.js';
import { intArg } from '../internal/arguments/primitives.js';
import { textArg } from '../internal/arguments/references.js';
import { requireStringLength } from '../internal/arguments/sizes.js';
import type { int } from '../primitive-types.js';
import { sequenceArg } from './arguments.js';
import type { CharSequence } from './string-builder.js';

export function countArg(count: unknown): int {
  const checked = intArg(count);
  if (checked < 0) throw new IllegalArgumentException(`count is negative: ${checked}`);
  return checked;
}

/**
 * Returns the string `count` times over.
 *
 * @throws IllegalArgumentException if the count is negative.
 * @throws ArithmeticException if the result would have more than 536,870,888 characters.
 */
export function repeat(text: string, count: int): string {
  requireStringLength(textArg(text).length * countArg(count));
  return text.repeat(count);
}

function occurrences(text: string, part: string): int {
  if (part === '') return text.length + 1;
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
}

/**
 * Returns the string with every `target` replaced. A `$` in the replacement is only a dollar sign.
 *
 * @throws ArithmeticException if the result would have more than 536,870,888 characters.
 * @example replace('1,000,000', ',', '') // '1000000', where JavaScript's replace stops at the first
 */
export function replace(text: string, target: CharSequence, replacement: CharSequence): string {
  const [whole, from, to] = [textArg(text), sequenceArg(target), sequenceArg(replacement)];
  if (to.length > from.length) requireStringLength(whole.length + occurrences(whole, from) * (to.length - from.length));
  return whole.replaceAll(from, () => to);
}

/**
 * Returns the elements with the delimiter between them.
 *
 * @throws ArithmeticException if the result would have more than 536,870,888 characters.
 * @example join('-', 'a', null) // 'a-null', where ['a', null].join('-') is 'a-'
 */
export function join(delimiter: CharSequence, ...elements: (CharSequence | null | undefined)[]): string;
/** Returns the same for the elements of an array or other iterable. */
export function join(delimiter: CharSequence, elements: Iterable<CharSequence | null | undefined>): string;
export function join(delimiter: CharSequence, ...rest: unknown[]): string {
  const separator = sequenceArg(delimiter);
  const [first] = rest;
  const isList = rest.length === 1 && typeof first === 'object' && first !== null && Symbol.iterator in first;
  const parts = Array.from(isList ? (first as Iterable<unknown>) : rest, (part) => sequenceArg(part ?? 'null'));
  requireStringLength(parts.reduce((sum, { length }) => sum + length + separator.length, -separator.length));
  return parts.join(separator);
}
