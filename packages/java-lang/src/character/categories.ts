// The general categories that `getType` returns.
import type { byte } from '../primitive-types.js';

/** Unicode's category Cn. */
export const UNASSIGNED: byte = 0;
/** Unicode's category Lu. */
export const UPPERCASE_LETTER: byte = 1;
/** Unicode's category Ll. */
export const LOWERCASE_LETTER: byte = 2;
/** Unicode's category Lt. */
export const TITLECASE_LETTER: byte = 3;
/** Unicode's category Lm. */
export const MODIFIER_LETTER: byte = 4;
/** Unicode's category Lo. */
export const OTHER_LETTER: byte = 5;
/** Unicode's category Mn. */
export const NON_SPACING_MARK: byte = 6;
/** Unicode's category Me. */
export const ENCLOSING_MARK: byte = 7;
/** Unicode's category Mc. */
export const COMBINING_SPACING_MARK: byte = 8;
/** Unicode's category Nd. */
export const DECIMAL_DIGIT_NUMBER: byte = 9;
/** Unicode's category Nl. */
export const LETTER_NUMBER: byte = 10;
/** Unicode's category No. */
export const OTHER_NUMBER: byte = 11;
/** Unicode's category Zs. */
export const SPACE_SEPARATOR: byte = 12;
/** Unicode's category Zl. */
export const LINE_SEPARATOR: byte = 13;
/** Unicode's category Zp. */
export const PARAGRAPH_SEPARATOR: byte = 14;
/** Unicode's category Cc. */
export const CONTROL: byte = 15;
/** Unicode's category Cf. */
export const FORMAT: byte = 16;
/** Unicode's category Co. */
export const PRIVATE_USE: byte = 18;
/** Unicode's category Cs. */
export const SURROGATE: byte = 19;
/** Unicode's category Pd. */
export const DASH_PUNCTUATION: byte = 20;
/** Unicode's category Ps. */
export const START_PUNCTUATION: byte = 21;
/** Unicode's category Pe. */
export const END_PUNCTUATION: byte = 22;
/** Unicode's category Pc. */
export const CONNECTOR_PUNCTUATION: byte = 23;
/** Unicode's category Po. */
export const OTHER_PUNCTUATION: byte = 24;
/** Unicode's category Sm. */
export const MATH_SYMBOL: byte = 25;
/** Unicode's category Sc. */
export const CURRENCY_SYMBOL: byte = 26;
/** Unicode's category Sk. */
export const MODIFIER_SYMBOL: byte = 27;
/** Unicode's category So. */
export const OTHER_SYMBOL: byte = 28;
/** Unicode's category Pi. */
export const INITIAL_QUOTE_PUNCTUATION: byte = 29;
/** Unicode's category Pf. */
export const FINAL_QUOTE_PUNCTUATION: byte = 30;
