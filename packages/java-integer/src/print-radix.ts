import { radixOf } from './parse/try-parse.js';

/** Returns the radix to print in. Java falls back to 10 for one that is not 2 to 36. */
export function printRadix(rest: readonly unknown[]): number {
  const radix = radixOf(rest);
  return radix >= 2 && radix <= 36 ? radix : 10;
}
