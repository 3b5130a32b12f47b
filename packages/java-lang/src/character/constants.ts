import type { char, int } from '../primitive-types.js';

/** The least `char`, U+0000. */
export const MIN_VALUE: char = '\u0000';
/** The greatest `char`, U+FFFF. */
export const MAX_VALUE: char = '\uffff';
/** The bits in a `char`, 16. */
export const SIZE: int = 16;
/** The bytes in a `char`, 2. */
export const BYTES: int = 2;

/** The least code point, 0. */
export const MIN_CODE_POINT: int = 0;
/** The least code point that takes two `char`s, 0x10000. */
export const MIN_SUPPLEMENTARY_CODE_POINT: int = 0x10000;
/** The greatest code point, 0x10ffff. */
export const MAX_CODE_POINT: int = 0x10ffff;

/** The least surrogate, U+D800. */
export const MIN_SURROGATE: char = '\ud800';
/** The greatest surrogate, U+DFFF. */
export const MAX_SURROGATE: char = '\udfff';
/** The least first half of a pair, U+D800. */
export const MIN_HIGH_SURROGATE: char = '\ud800';
/** The greatest first half of a pair, U+DBFF. */
export const MAX_HIGH_SURROGATE: char = '\udbff';
/** The least second half of a pair, U+DC00. */
export const MIN_LOW_SURROGATE: char = '\udc00';
/** The greatest second half of a pair, U+DFFF. */
export const MAX_LOW_SURROGATE: char = '\udfff';
