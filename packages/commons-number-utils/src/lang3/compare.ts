import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';
import type { byte, int, long, short } from '@java-numerics/java-lang';

/** Returns -1, 0 or 1 for two ints or two longs. An int beside a long is widened. */
export function compare(a: int, b: int): int;
export function compare(a: long | int, b: long | int): int;
export function compare(a: int | long, b: int | long): int {
  return typeof a === 'bigint' || typeof b === 'bigint' ? Long.compare(a, b) : Integer.compare(a, b);
}

/** Returns `a - b` for two shorts, and not just its sign. */
export function compareShort(a: short, b: short): int {
  return Short.compare(a, b);
}

/** Returns `a - b` for two bytes, and not just its sign. */
export function compareByte(a: byte, b: byte): int {
  return Byte.compare(a, b);
}
