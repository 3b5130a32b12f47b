import { tryParseDouble, tryParseFloat } from '@java-numerics/java-double';
import { tryParseByte, tryParseInt, tryParseLong, tryParseShort } from '@java-numerics/java-integer';
import type { byte, double, float, int, long, short } from '@java-numerics/java-lang';
import {
  byteArg,
  doubleArg,
  floatArg,
  intArg,
  longArg,
  type NullableString,
  optionalArg,
  shortArg,
} from '@java-numerics/java-lang/internal';

/** Returns what `parseByte` would, or the default (0 if none is given) for `null` or a text that it refuses. */
export function toByte(text: NullableString, ...rest: [defaultValue?: byte]): byte {
  const fallback = byteArg(optionalArg(rest, 0));
  return tryParseByte(text) ?? fallback;
}

/** Returns what `parseShort` would, or the default (0 if none is given) for `null` or a text that it refuses. */
export function toShort(text: NullableString, ...rest: [defaultValue?: short]): short {
  const fallback = shortArg(optionalArg(rest, 0));
  return tryParseShort(text) ?? fallback;
}

/** Returns what `parseInt` would, or the default (0 if none is given) for `null` or a text that it refuses. */
export function toInt(text: NullableString, ...rest: [defaultValue?: int]): int {
  const fallback = intArg(optionalArg(rest, 0));
  return tryParseInt(text) ?? fallback;
}

/** Returns what `parseLong` would, or the default (0 if none is given) for `null` or a text that it refuses. */
export function toLong(text: NullableString, ...rest: [defaultValue?: long | int]): long {
  const fallback = longArg(optionalArg(rest, 0n));
  return tryParseLong(text) ?? fallback;
}

/** Returns what `parseFloat` would, or the default (0 if none is given) for `null` or a text that it refuses. */
export function toFloat(text: NullableString, ...rest: [defaultValue?: float]): float {
  const fallback = floatArg(optionalArg(rest, 0));
  return tryParseFloat(text) ?? fallback;
}

/** Returns what `parseDouble` would, or the default (0 if none is given) for `null` or a text that it refuses. */
export function toDouble(text: NullableString, ...rest: [defaultValue?: double]): double {
  const fallback = doubleArg(optionalArg(rest, 0));
  return tryParseDouble(text) ?? fallback;
}
