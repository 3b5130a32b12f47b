import type { Digits } from '../digits/digits.js';
import type { Locale } from '../locale/locale.js';

/** All that a numeric conversion takes from a locale. */
export interface Numerals {
  readonly zero: string;
  readonly decimal: string;
  readonly grouping: string;
  readonly groupSize: number;
}

export const US_NUMERALS: Numerals = { zero: '0', decimal: '.', grouping: ',', groupSize: 3 };

export type Release = 17 | 25;

/** What differs between the JDKs whose `format` is mirrored. */
export interface Edition {
  release: Release;
  /** Returns the digits that `Double.toString` prints for a positive finite value. */
  digitsOf(magnitude: number): Digits;
  /** Returns an object's `toString()`. */
  textOf(value: object): string;
  numeralsOf(locale: Locale): Numerals;
}
