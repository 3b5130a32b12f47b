// The static members of org.apache.commons.lang.NumberUtils in Commons Lang 2.6. Only createNumber accepts null.
import { BigDecimal, BigInteger } from '@java-numerics/java-bignum';
import { Double, Float } from '@java-numerics/java-double';
import { Integer, Long } from '@java-numerics/java-integer';
import type { int, long } from '@java-numerics/java-lang';
import { type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { langNumberFrom } from '../create-number/lang2.js';
import type { CreatedNumber } from '../create-number/lang3.js';
import { type Creator, creator } from '../shared/create-boxed.js';
import { isNumber as isNumberOrEndsInPoint } from './shared-statics.js';

export { isDigits } from '../shared/characters.js';
export { compare, stringToInt } from './shared-statics.js';

/**
 * Returns a boxed number for the text, or `null` for `null` or a text that starts with `--`. A decimal is a `Float`
 * whenever it is in a float's range, however many digits that loses.
 *
 * @throws NumberFormatException if the text is malformed.
 */
export const createNumber: Creator<CreatedNumber | null> = /* @__PURE__ */ creator(langNumberFrom);

/** Returns whether the text looks like a Java number: decimal or `0x` hex. It must not end in a point. */
export function isNumber(text: NullableString): boolean {
  return isNumberOrEndsInPoint(text) && !text?.endsWith('.');
}

/** Returns `Float.valueOf(text)`, and throws when it does. */
export function createFloat(text: NullableString): Float {
  return Float.valueOf(stringArg(text));
}

/** Returns `Double.valueOf(text)`, and throws when it does. */
export function createDouble(text: NullableString): Double {
  return Double.valueOf(stringArg(text));
}

/** Returns `Integer.decode(text)`, and throws when it does. */
export function createInteger(text: NullableString): Integer {
  return Integer.decode(stringArg(text));
}

/** Returns `Long.valueOf(text)`, and throws when it does. */
export function createLong(text: NullableString): Long {
  return Long.valueOf(stringArg(text));
}

/** Returns `new BigInteger(text)`, and throws when it does. */
export function createBigInteger(text: NullableString): BigInteger {
  return new BigInteger(stringArg(text));
}

/** Returns `new BigDecimal(text)`, and throws when it does. */
export function createBigDecimal(text: NullableString): BigDecimal {
  return new BigDecimal(stringArg(text));
}

/** Returns the least of three ints or three longs. An int beside a long is widened. */
export function minimum(a: int, b: int, c: int): int;
export function minimum(a: long | int, b: long | int, c: long | int): long;
export function minimum(a: long | int, b: long | int, c: long | int): long | int {
  if (typeof a === 'bigint' || typeof b === 'bigint' || typeof c === 'bigint') return Long.min(Long.min(a, b), c);
  return Integer.min(Integer.min(a, b), c);
}

/** Returns the greatest of three ints or three longs. An int beside a long is widened. */
export function maximum(a: int, b: int, c: int): int;
export function maximum(a: long | int, b: long | int, c: long | int): long;
export function maximum(a: long | int, b: long | int, c: long | int): long | int {
  if (typeof a === 'bigint' || typeof b === 'bigint' || typeof c === 'bigint') return Long.max(Long.max(a, b), c);
  return Integer.max(Integer.max(a, b), c);
}
