// A `number` is an int here, and a `bigint` is a long.
import { ArithmeticException } from '@java-numerics/java-lang';
import { intArg, longArg } from '@java-numerics/java-lang/internal';
import { checkedInt, checkedLong, longOrIntArg } from './overflow.js';

/**
 * Returns `a + b`.
 *
 * @throws ArithmeticException on overflow.
 */
export function addExact(a: number, b: number): number;
export function addExact(a: bigint, b: bigint): bigint;
export function addExact(a: number | bigint, b: number | bigint): number | bigint {
  return typeof a === 'bigint' ? checkedLong(longArg(a) + longArg(b)) : checkedInt(intArg(a) + intArg(b));
}

/**
 * Returns `a - b`.
 *
 * @throws ArithmeticException on overflow.
 */
export function subtractExact(a: number, b: number): number;
export function subtractExact(a: bigint, b: bigint): bigint;
export function subtractExact(a: number | bigint, b: number | bigint): number | bigint {
  return typeof a === 'bigint' ? checkedLong(longArg(a) - longArg(b)) : checkedInt(intArg(a) - intArg(b));
}

/**
 * Returns `a * b`.
 *
 * @throws ArithmeticException on overflow.
 */
export function multiplyExact(a: number, b: number): number;
export function multiplyExact(a: bigint, b: bigint | number): bigint;
export function multiplyExact(a: number | bigint, b: number | bigint): number | bigint {
  return typeof a === 'bigint' ? checkedLong(longArg(a) * longOrIntArg(b)) : checkedInt(intArg(a) * intArg(b));
}

/**
 * Returns `value + 1`.
 *
 * @throws ArithmeticException on overflow.
 */
export function incrementExact(value: number): number;
export function incrementExact(value: bigint): bigint;
export function incrementExact(value: number | bigint): number | bigint {
  return typeof value === 'bigint' ? checkedLong(longArg(value) + 1n) : checkedInt(intArg(value) + 1);
}

/**
 * Returns `value - 1`.
 *
 * @throws ArithmeticException on overflow.
 */
export function decrementExact(value: number): number;
export function decrementExact(value: bigint): bigint;
export function decrementExact(value: number | bigint): number | bigint {
  return typeof value === 'bigint' ? checkedLong(longArg(value) - 1n) : checkedInt(intArg(value) - 1);
}

/**
 * Returns `-value`.
 *
 * @throws ArithmeticException on overflow.
 */
export function negateExact(value: number): number;
export function negateExact(value: bigint): bigint;
export function negateExact(value: number | bigint): number | bigint {
  return typeof value === 'bigint' ? checkedLong(-longArg(value)) : checkedInt(-intArg(value));
}

/**
 * Returns the absolute value.
 *
 * @throws ArithmeticException for the least int or long.
 */
export function absExact(value: number): number;
export function absExact(value: bigint): bigint;
export function absExact(value: number | bigint): number | bigint {
  const isLong = typeof value === 'bigint';
  if (isLong ? longArg(value) === -0x8000000000000000n : intArg(value) === -0x80000000) {
    throw new ArithmeticException(`Overflow to represent absolute value of ${isLong ? 'Long' : 'Integer'}.MIN_VALUE`);
  }
  return isLong ? (value < 0n ? -value : value) : Math.abs(value);
}

/**
 * Returns a long as an int.
 *
 * @throws ArithmeticException if it does not fit.
 */
export function toIntExact(value: bigint): number {
  return checkedInt(Number(longArg(value)));
}
