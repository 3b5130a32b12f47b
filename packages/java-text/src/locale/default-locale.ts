// The default locale, kept apart from Locale so that reading it bundles no table.
import type { Locale } from './locale.js';

/** An absent locale is en-US. */
interface Defaults {
  general?: Locale;
  DISPLAY?: Locale;
  FORMAT?: Locale;
}

let defaults: Defaults | undefined;

/** Returns the defaults, which every loaded copy of the package shares, such as its ESM and CommonJS builds. */
export function defaultLocales(): Defaults {
  return (defaults ??= (globalThis as Record<symbol, Defaults>)[Symbol.for('java-numerics.defaultLocales')] ??= {});
}
