import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';

/** Returns -1, 0 or 1 for two ints or two longs. */
export function compare(a: number, b: number): number;
export function compare(a: bigint, b: bigint): number;
export function compare(a: number | bigint, b: number | bigint): number {
  return typeof a === 'bigint' ? Long.compare(a, b as bigint) : Integer.compare(a, b as number);
}

/** Returns `a - b` for two shorts, and not just its sign. */
export function compareShort(a: number, b: number): number {
  return Short.compare(a, b);
}

/** Returns `a - b` for two bytes, and not just its sign. */
export function compareByte(a: number, b: number): number {
  return Byte.compare(a, b);
}
