import type { BigDecimal } from '@java-numerics/java-bignum';
import { type double, JavaNumber } from '@java-numerics/java-lang';
import type { NullableString } from '@java-numerics/java-lang/internal';
import { toDouble as textToDouble } from '../shared/to-primitive.js';

/**
 * Returns what `parseDouble` would, or the nearest double to a `BigDecimal`. Returns the default (0 if none is given)
 * for `null` or a malformed text.
 */
export function toDouble(value: NullableString | BigDecimal, ...rest: [defaultValue?: double]): double {
  // Testing for the base class keeps BigDecimal out of bundles that pass only strings.
  return value instanceof JavaNumber ? value.doubleValue() : textToDouble(value, ...rest);
}
