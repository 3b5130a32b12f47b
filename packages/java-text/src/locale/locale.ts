import type { Numerals } from '../formatter/edition.js';

/** What `format` asks of a locale. */
export interface Locale {
  getLanguage(): string;
  numerals(): Numerals;
}
