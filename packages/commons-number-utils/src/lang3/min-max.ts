import { type Extreme, extreme, GREATEST, LEAST } from '../shared/min-max-search.js';

/**
 * Returns the least value. NaN wins wherever it stands. Of three separate values -0.0 is less than 0.0; otherwise
 * the first zero wins.
 *
 * @throws IllegalArgumentException if there are no values.
 * @throws NullPointerException for a `null` array.
 */
export const min = ((...args: unknown[]) => extreme(args, LEAST, false)) as Extreme;

/**
 * Returns the greatest value. NaN wins wherever it stands. Of three separate values 0.0 is greater than -0.0;
 * otherwise the first zero wins.
 *
 * @throws IllegalArgumentException if there are no values.
 * @throws NullPointerException for a `null` array.
 */
export const max = ((...args: unknown[]) => extreme(args, GREATEST, false)) as Extreme;
