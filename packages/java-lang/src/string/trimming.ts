// JavaScript's `trim` removes a third set of characters, which is neither of Java's two.
import { isWhitespace } from '../character/spaces.js';
import { textArg } from '../internal/arguments/references.js';
import type { int } from '../primitive-types.js';

const SPACE = 0x20;

const isSpaceOrControl = (unit: int): boolean => unit <= SPACE;

function withoutLeading(text: string, isDropped: (unit: int) => boolean): string {
  let start = 0;
  while (start < text.length && isDropped(text.charCodeAt(start))) start++;
  return text.slice(start);
}

function withoutTrailing(text: string, isDropped: (unit: int) => boolean): string {
  let end = text.length;
  while (end > 0 && isDropped(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

/**
 * Returns the string without the characters up to U+0020 at both ends: the controls and the plain space.
 *
 * @example trim('\u2003x').length // 2, where '\u2003x'.trim().length is 1
 */
export function trim(text: string): string {
  return withoutTrailing(withoutLeading(textArg(text), isSpaceOrControl), isSpaceOrControl);
}

/** Returns the string without `Character.isWhitespace` at both ends. A no-break space stays. */
export function strip(text: string): string {
  return stripTrailing(stripLeading(text));
}

/** Returns the string without `Character.isWhitespace` at its start. */
export function stripLeading(text: string): string {
  return withoutLeading(textArg(text), isWhitespace);
}

/** Returns the string without `Character.isWhitespace` at its end. */
export function stripTrailing(text: string): string {
  return withoutTrailing(textArg(text), isWhitespace);
}

/** Returns whether the string has nothing but `Character.isWhitespace`. */
export function isBlank(text: string): boolean {
  return stripLeading(text) === '';
}
