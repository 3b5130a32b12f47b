/** Positive infinity. */
export const POSITIVE_INFINITY: number = Infinity;
/** Negative infinity. */
export const NEGATIVE_INFINITY: number = -Infinity;
/** Not a number. */
const NOT_A_NUMBER: number = Number.NaN;
export { NOT_A_NUMBER as NaN };
