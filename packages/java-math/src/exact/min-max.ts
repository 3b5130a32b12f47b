import type { double, int, long } from '@java-numerics/java-lang';
import { doubleArg, longArg } from '@java-numerics/java-lang/internal';

/** Beside a fraction a long is a double to javac, and the advice must be to convert the long. */
function isLongBeside(value: unknown, other: unknown): boolean {
  return typeof value === 'bigint' && (typeof other !== 'number' || other % 1 === 0);
}

/** Returns the lesser of two doubles or two longs. NaN wins, and -0.0 < 0.0. An int beside a long is widened. */
export function min(a: double, b: double): double;
export function min(a: long, b: long | int): long;
export function min(a: int, b: long): long;
export function min(a: double | long, b: double | long): double | long {
  if (isLongBeside(a, b) || isLongBeside(b, a)) return longArg(longArg(a) < longArg(b) ? a : b);
  return Math.min(doubleArg(a), doubleArg(b));
}

/** Returns the greater of two doubles or two longs. NaN wins, and 0.0 > -0.0. An int beside a long is widened. */
export function max(a: double, b: double): double;
export function max(a: long, b: long | int): long;
export function max(a: int, b: long): long;
export function max(a: double | long, b: double | long): double | long {
  if (isLongBeside(a, b) || isLongBeside(b, a)) return longArg(longArg(a) > longArg(b) ? a : b);
  return Math.max(doubleArg(a), doubleArg(b));
}
