import type { double } from '@java-numerics/java-lang';
import {
  type Direction,
  extremeNumber,
  GREATEST,
  LEAST,
  refuseLongs,
  valuesIn,
  withZerosOrdered,
} from '../shared/min-max-search.js';

function extremeIgnoringNaN(args: readonly unknown[], direction: Direction): number {
  const values = valuesIn(args);
  return withZerosOrdered(extremeNumber(values, direction, false) ?? refuseLongs(values), values, direction);
}

/**
 * Returns the least of an array or of separate values. NaN loses unless all are NaN, and -0.0 is less than 0.0.
 *
 * @throws IllegalArgumentException if there are no values.
 * @throws NullPointerException for a `null` array.
 * @example IEEE754rUtils.min([NaN, 1.2, 3.7]) // 1.2
 */
export function min(values: ArrayLike<double> | null | undefined): double;
export function min(...values: double[]): double;
export function min(...args: unknown[]): double {
  return extremeIgnoringNaN(args, LEAST);
}

/**
 * Returns the greatest of an array or of separate values. NaN loses unless all are NaN, and 0.0 is greater than -0.0.
 *
 * @throws IllegalArgumentException if there are no values.
 * @throws NullPointerException for a `null` array.
 */
export function max(values: ArrayLike<double> | null | undefined): double;
export function max(...values: double[]): double;
export function max(...args: unknown[]): double {
  return extremeIgnoringNaN(args, GREATEST);
}
