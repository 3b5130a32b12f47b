// The static members of org.apache.commons.lang.math.NumberUtils in Commons Lang 2.6.
import { BigInteger } from '@java-numerics/java-bignum';
import { Long } from '@java-numerics/java-integer';
import { IllegalArgumentException } from '@java-numerics/java-lang';
import { mathNumberFrom } from '../create-number/lang2.js';
import type { CreatedNumber } from '../create-number/lang3.js';
import { type Creator, creator } from '../shared/create-boxed.js';
import { type Direction, type Extreme, extreme, GREATEST, LEAST } from '../shared/min-max-search.js';

export { isDigits } from '../shared/characters.js';
export * from '../shared/constants.js';
export { createBigDecimal, createDouble, createFloat, createInteger } from '../shared/create-boxed.js';
export * from '../shared/to-primitive.js';
export * from './shared-statics.js';

/**
 * Returns a boxed number for the text, or `null` for `null` or a text that starts with `--`. A decimal is a `Float`
 * whenever it is in a float's range, however many digits that loses.
 *
 * @throws NumberFormatException if the text is blank or malformed.
 */
export const createNumber: Creator<CreatedNumber | null> = /* @__PURE__ */ creator(mathNumberFrom);

/**
 * Returns the `Long` of a decimal text, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is malformed or out of range.
 */
export const createLong: Creator<Long> = /* @__PURE__ */ creator((text) => new Long(text));

/**
 * Returns the `BigInteger` of a decimal text, or `null` for `null`.
 *
 * @throws NumberFormatException if the text is malformed.
 */
export const createBigInteger: Creator<BigInteger> = /* @__PURE__ */ creator((text) => new BigInteger(text));

function extremeOf(args: readonly unknown[], direction: Direction): number | bigint {
  if (args.length === 1 && args[0] == null) throw new IllegalArgumentException('The Array must not be null');
  return extreme(args, direction, false);
}

/**
 * Returns the least of an array or of three values. NaN wins.
 *
 * @throws IllegalArgumentException for a `null` or empty array.
 */
export const min = ((...args: unknown[]) => extremeOf(args, LEAST)) as Extreme;

/**
 * Returns the greatest of an array or of three values. NaN wins.
 *
 * @throws IllegalArgumentException for a `null` or empty array.
 */
export const max = ((...args: unknown[]) => extremeOf(args, GREATEST)) as Extreme;
