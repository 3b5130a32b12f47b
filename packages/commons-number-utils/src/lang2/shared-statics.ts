// What the two classes of Commons Lang 2.6 have in common.
import { Double } from '@java-numerics/java-double';
import type { double, int } from '@java-numerics/java-lang';
import { type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { isLang2Literal } from '../shared/java-literal.js';
import { toInt } from '../shared/to-primitive.js';

/** Returns what `parseInt` would, or the default (0 if none is given) for `null` or a text that it refuses. */
export function stringToInt(text: NullableString, ...rest: [defaultValue?: int]): int {
  return toInt(text, ...rest);
}

/** Returns -1, 0 or 1 in the total order where -0.0 is below 0.0, and NaN is above all else and equals itself. */
export function compare(a: double, b: double): int {
  return Double.compare(a, b);
}

/**
 * Returns whether the text looks like a Java number: decimal or `0x` hex, with an optional `-`, exponent and suffix.
 * It passes `"1.5L"`, which `createNumber` refuses.
 */
export function isNumber(text: NullableString): boolean {
  return isLang2Literal(stringArg(text) ?? '');
}
