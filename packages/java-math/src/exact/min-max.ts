import { doubleArg, longArg } from '@java-numerics/java-lang/internal';

/** Returns the lesser of two numbers or two longs. NaN wins, and -0.0 is less than 0.0. */
export function min(a: number, b: number): number;
export function min(a: bigint, b: bigint): bigint;
export function min(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return longArg(a) < longArg(b) ? a : b;
  return Math.min(doubleArg(a), doubleArg(b));
}

/** Returns the greater of two numbers or two longs. NaN wins, and 0.0 is greater than -0.0. */
export function max(a: number, b: number): number;
export function max(a: bigint, b: bigint): bigint;
export function max(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return longArg(a) > longArg(b) ? a : b;
  return Math.max(doubleArg(a), doubleArg(b));
}
