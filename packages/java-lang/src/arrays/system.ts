import { arraycopy } from './arraycopy.js';

/** The part of `java.lang.System` that numeric code needs. */
export const System: { readonly arraycopy: typeof arraycopy } = { arraycopy };
