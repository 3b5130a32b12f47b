import type { double } from '@java-numerics/java-lang';

/** Positive infinity. */
export const POSITIVE_INFINITY: double = Infinity;
/** Negative infinity. */
export const NEGATIVE_INFINITY: double = -Infinity;
/** Not a number. */
const NOT_A_NUMBER: double = Number.NaN;
export { NOT_A_NUMBER as NaN };
