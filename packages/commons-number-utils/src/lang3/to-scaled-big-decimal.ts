import { BigDecimal, type RoundingMode } from '@java-numerics/java-bignum';
import { Double, Float } from '@java-numerics/java-double';
import { type double, type int, JavaNumber } from '@java-numerics/java-lang';
import { intArg, isArrayArg, type NullableString, wrongType } from '@java-numerics/java-lang/internal';
import { createBigDecimal } from '../shared/create-boxed.js';

function exactValue(value: unknown): BigDecimal {
  if (value instanceof BigDecimal) return value;
  if (typeof value === 'string') return createBigDecimal(value);
  if (typeof value === 'number') return BigDecimal.valueOf(value);
  if (value instanceof Double || value instanceof Float) return BigDecimal.valueOf(value.doubleValue());
  const isWhole = typeof value === 'bigint' || value instanceof JavaNumber;
  const mend = isWhole ? 'pass String(x), which keeps every digit' : 'pass one of those, or a number';
  throw wrongType(value, 'a BigDecimal, Double, Float or String', mend);
}

/**
 * Returns the value at a scale: 2 and `HALF_EVEN` unless others are given. A `number` is a `Double`, and a `Float` is
 * widened to a double first. `null` gives `BigDecimal.ZERO`, whose scale is 0.
 *
 * @throws NumberFormatException for a malformed text, NaN or an infinity.
 * @throws ArithmeticException if the result needs too many digits, or rounding under `UNNECESSARY`.
 */
export function toScaledBigDecimal(value: BigDecimal | Double | Float | double | NullableString): BigDecimal;
export function toScaledBigDecimal(
  value: BigDecimal | Double | Float | double | NullableString,
  scale: int,
  roundingMode: RoundingMode | int | null | undefined,
): BigDecimal;
export function toScaledBigDecimal(value: unknown, scale: unknown = 2, roundingMode?: unknown): BigDecimal {
  // As the callback of an array method, it gets an index and the array.
  if (isArrayArg(roundingMode)) return toScaledBigDecimal(value as NullableString);
  const places = intArg(scale);
  return value == null
    ? BigDecimal.ZERO
    : exactValue(value).setScale(places, (roundingMode ?? 'HALF_EVEN') as RoundingMode);
}
