// A `number` is an int here, and a `bigint` is a long. An int beside a long is widened.
import { ArithmeticException, type int, type long } from '@java-numerics/java-lang';
import { longArg } from '@java-numerics/java-lang/internal';
import { checkedInt, checkedLong } from './overflow.js';
import { hasLong, intNotLongArg } from './overloads.js';

/**
 * Returns `a + b`.
 *
 * @throws ArithmeticException on overflow.
 */
export function addExact(a: int, b: int): int;
export function addExact(a: long, b: long | int): long;
export function addExact(a: int, b: long): long;
export function addExact(a: int | long, b: int | long): int | long {
  return hasLong(a, b) ? checkedLong(longArg(a) + longArg(b)) : checkedInt(intNotLongArg(a) + intNotLongArg(b));
}

/**
 * Returns `a - b`.
 *
 * @throws ArithmeticException on overflow.
 */
export function subtractExact(a: int, b: int): int;
export function subtractExact(a: long, b: long | int): long;
export function subtractExact(a: int, b: long): long;
export function subtractExact(a: int | long, b: int | long): int | long {
  return hasLong(a, b) ? checkedLong(longArg(a) - longArg(b)) : checkedInt(intNotLongArg(a) - intNotLongArg(b));
}

/**
 * Returns `a * b`.
 *
 * @throws ArithmeticException on overflow.
 */
export function multiplyExact(a: int, b: int): int;
export function multiplyExact(a: long, b: long | int): long;
export function multiplyExact(a: int, b: long): long;
export function multiplyExact(a: int | long, b: int | long): int | long {
  return hasLong(a, b) ? checkedLong(longArg(a) * longArg(b)) : checkedInt(intNotLongArg(a) * intNotLongArg(b));
}

/**
 * Returns `value + 1`.
 *
 * @throws ArithmeticException on overflow.
 */
export function incrementExact(value: int): int;
export function incrementExact(value: long): long;
export function incrementExact(value: int | long): int | long {
  return typeof value === 'bigint' ? checkedLong(longArg(value) + 1n) : checkedInt(intNotLongArg(value) + 1);
}

/**
 * Returns `value - 1`.
 *
 * @throws ArithmeticException on overflow.
 */
export function decrementExact(value: int): int;
export function decrementExact(value: long): long;
export function decrementExact(value: int | long): int | long {
  return typeof value === 'bigint' ? checkedLong(longArg(value) - 1n) : checkedInt(intNotLongArg(value) - 1);
}

/**
 * Returns `-value`.
 *
 * @throws ArithmeticException on overflow.
 */
export function negateExact(value: int): int;
export function negateExact(value: long): long;
export function negateExact(value: int | long): int | long {
  return typeof value === 'bigint' ? checkedLong(-longArg(value)) : checkedInt(-intNotLongArg(value));
}

/**
 * Returns the absolute value.
 *
 * @throws ArithmeticException for the least int or long.
 */
export function absExact(value: int): int;
export function absExact(value: long): long;
export function absExact(value: int | long): int | long {
  const isLong = typeof value === 'bigint';
  if (isLong ? longArg(value) === -0x8000000000000000n : intNotLongArg(value) === -0x80000000) {
    throw new ArithmeticException(`Overflow to represent absolute value of ${isLong ? 'Long' : 'Integer'}.MIN_VALUE`);
  }
  return isLong ? (value < 0n ? -value : value) : Math.abs(value);
}

/**
 * Returns a long as an int.
 *
 * @throws ArithmeticException if it does not fit.
 */
export function toIntExact(value: long | int): int {
  return checkedInt(Number(longArg(value)));
}
