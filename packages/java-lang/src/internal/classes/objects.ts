// For the packages that take a value where Java takes an `Object`.
import { JavaNumber } from '../../java-number.js';
import type { int } from '../../primitive-types.js';

/** Returns the simple name of the Java class of a box or a big number, without bundling that class. */
export function numberClassOf(value: unknown): string | undefined {
  return value instanceof JavaNumber ? (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] : undefined;
}

/** Returns Java's `String.hashCode`. */
export function textHash(text: string): int {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** Returns the difference of the first UTF-16 units that differ, or else of the lengths. */
export function compareTexts(a: string, b: string): int {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return a.charCodeAt(i) - b.charCodeAt(i);
  }
  return a.length - b.length;
}
