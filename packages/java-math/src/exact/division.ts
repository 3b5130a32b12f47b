// A `number` is an int here, and a `bigint` is a long. An int beside a long is widened. The quotient of two ints
// is never close enough to an integer to be rounded onto it, so its floor and ceiling are exact.
import type { int, long } from '@java-numerics/java-lang';
import { longArg, nonZeroDivisor } from '@java-numerics/java-lang/internal';
import { checkedInt, checkedLong } from './overflow.js';
import { hasLong, intNotLongArg } from './overloads.js';

const FLOOR = -1n;
const CEILING = 1n;

function intQuotient(a: unknown, b: unknown): number {
  return intNotLongArg(a) / nonZeroDivisor(intNotLongArg(b));
}

function longQuotient(a: bigint, b: bigint, toward: bigint): bigint {
  const truncated = a / nonZeroDivisor(b);
  const side = a < 0n === b < 0n ? CEILING : FLOOR;
  return side === toward && truncated * b !== a ? truncated + toward : truncated;
}

/** The remainder has the type of the divisor. */
function longRemainder(a: bigint, b: number | bigint, toward: bigint): number | bigint {
  const divisor = longArg(b);
  const remainder = a - longQuotient(a, divisor, toward) * divisor;
  return typeof b === 'number' ? Number(remainder) : remainder;
}

/**
 * Returns `a / b`, truncated toward zero.
 *
 * @throws ArithmeticException if `b` is 0, or the least value is divided by -1.
 */
export function divideExact(a: int, b: int): int;
export function divideExact(a: long, b: long | int): long;
export function divideExact(a: int, b: long): long;
export function divideExact(a: int | long, b: int | long): int | long {
  if (hasLong(a, b)) return checkedLong(longArg(a) / nonZeroDivisor(longArg(b)));
  return checkedInt(Math.trunc(intQuotient(a, b)));
}

/**
 * Returns the quotient rounded toward negative infinity. The least value divided by -1 wraps.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function floorDiv(a: int, b: int): int;
export function floorDiv(a: long, b: long | int): long;
export function floorDiv(a: int, b: long): long;
export function floorDiv(a: int | long, b: int | long): int | long {
  if (hasLong(a, b)) return BigInt.asIntN(64, longQuotient(longArg(a), longArg(b), FLOOR));
  return Math.floor(intQuotient(a, b)) | 0;
}

/**
 * Returns the quotient rounded toward negative infinity.
 *
 * @throws ArithmeticException if `b` is 0, or the least value is divided by -1.
 */
export function floorDivExact(a: int, b: int): int;
export function floorDivExact(a: long, b: long | int): long;
export function floorDivExact(a: int, b: long): long;
export function floorDivExact(a: int | long, b: int | long): int | long {
  if (hasLong(a, b)) return checkedLong(longQuotient(longArg(a), longArg(b), FLOOR));
  return checkedInt(Math.floor(intQuotient(a, b)));
}

/**
 * Returns what `floorDiv` leaves over, which has the sign of `b` and its type.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function floorMod(a: long | int, b: int): int;
export function floorMod(a: long | int, b: long): long;
export function floorMod(a: int | long, b: int | long): int | long {
  if (hasLong(a, b)) return longRemainder(longArg(a), b, FLOOR);
  return ((a as int) - Math.floor(intQuotient(a, b)) * (b as int)) | 0;
}

/**
 * Returns the quotient rounded toward positive infinity. The least value divided by -1 wraps.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function ceilDiv(a: int, b: int): int;
export function ceilDiv(a: long, b: long | int): long;
export function ceilDiv(a: int, b: long): long;
export function ceilDiv(a: int | long, b: int | long): int | long {
  if (hasLong(a, b)) return BigInt.asIntN(64, longQuotient(longArg(a), longArg(b), CEILING));
  return Math.ceil(intQuotient(a, b)) | 0;
}

/**
 * Returns the quotient rounded toward positive infinity.
 *
 * @throws ArithmeticException if `b` is 0, or the least value is divided by -1.
 */
export function ceilDivExact(a: int, b: int): int;
export function ceilDivExact(a: long, b: long | int): long;
export function ceilDivExact(a: int, b: long): long;
export function ceilDivExact(a: int | long, b: int | long): int | long {
  if (hasLong(a, b)) return checkedLong(longQuotient(longArg(a), longArg(b), CEILING));
  return checkedInt(Math.ceil(intQuotient(a, b)));
}

/**
 * Returns what `ceilDiv` leaves over, which has the sign opposite to `b` and its type.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function ceilMod(a: long | int, b: int): int;
export function ceilMod(a: long | int, b: long): long;
export function ceilMod(a: int | long, b: int | long): int | long {
  if (hasLong(a, b)) return longRemainder(longArg(a), b, CEILING);
  return ((a as int) - Math.ceil(intQuotient(a, b)) * (b as int)) | 0;
}
