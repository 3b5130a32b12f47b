// A `number` is an int here, and a `bigint` is a long. The quotient of two ints is never close enough to an integer
// to be rounded onto it, so its floor and ceiling are exact.
import { intArg, longArg, nonZeroDivisor } from '@java-numerics/java-lang/internal';
import { checkedInt, checkedLong, longOrIntArg } from './overflow.js';

const FLOOR = -1n;
const CEILING = 1n;

function intQuotient(a: unknown, b: unknown): number {
  return intArg(a) / nonZeroDivisor(intArg(b));
}

function longQuotient(a: bigint, b: bigint, toward: bigint): bigint {
  const truncated = longArg(a) / nonZeroDivisor(b);
  const side = a < 0n === b < 0n ? CEILING : FLOOR;
  return side === toward && truncated * b !== a ? truncated + toward : truncated;
}

/** The remainder has the type of the divisor. */
function longRemainder(a: bigint, b: number | bigint, toward: bigint): number | bigint {
  const divisor = longOrIntArg(b);
  const remainder = a - longQuotient(a, divisor, toward) * divisor;
  return typeof b === 'number' ? Number(remainder) : remainder;
}

/**
 * Returns `a / b`, truncated toward zero.
 *
 * @throws ArithmeticException if `b` is 0, or the least value is divided by -1.
 */
export function divideExact(a: number, b: number): number;
export function divideExact(a: bigint, b: bigint): bigint;
export function divideExact(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return checkedLong(longArg(a) / nonZeroDivisor(longArg(b)));
  return checkedInt(Math.trunc(intQuotient(a, b)));
}

/**
 * Returns the quotient rounded toward negative infinity. The least value divided by -1 wraps.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function floorDiv(a: number, b: number): number;
export function floorDiv(a: bigint, b: bigint | number): bigint;
export function floorDiv(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return BigInt.asIntN(64, longQuotient(a, longOrIntArg(b), FLOOR));
  return Math.floor(intQuotient(a, b)) | 0;
}

/**
 * Returns the quotient rounded toward negative infinity.
 *
 * @throws ArithmeticException if `b` is 0, or the least value is divided by -1.
 */
export function floorDivExact(a: number, b: number): number;
export function floorDivExact(a: bigint, b: bigint): bigint;
export function floorDivExact(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return checkedLong(longQuotient(a, longArg(b), FLOOR));
  return checkedInt(Math.floor(intQuotient(a, b)));
}

/**
 * Returns what `floorDiv` leaves over, which has the sign of `b` and its type.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function floorMod(a: number | bigint, b: number): number;
export function floorMod(a: bigint, b: bigint): bigint;
export function floorMod(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return longRemainder(a, b, FLOOR);
  return (a - Math.floor(intQuotient(a, b)) * (b as number)) | 0;
}

/**
 * Returns the quotient rounded toward positive infinity. The least value divided by -1 wraps.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function ceilDiv(a: number, b: number): number;
export function ceilDiv(a: bigint, b: bigint | number): bigint;
export function ceilDiv(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return BigInt.asIntN(64, longQuotient(a, longOrIntArg(b), CEILING));
  return Math.ceil(intQuotient(a, b)) | 0;
}

/**
 * Returns the quotient rounded toward positive infinity.
 *
 * @throws ArithmeticException if `b` is 0, or the least value is divided by -1.
 */
export function ceilDivExact(a: number, b: number): number;
export function ceilDivExact(a: bigint, b: bigint): bigint;
export function ceilDivExact(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return checkedLong(longQuotient(a, longArg(b), CEILING));
  return checkedInt(Math.ceil(intQuotient(a, b)));
}

/**
 * Returns what `ceilDiv` leaves over, which has the sign opposite to `b` and its type.
 *
 * @throws ArithmeticException if `b` is 0.
 */
export function ceilMod(a: number | bigint, b: number): number;
export function ceilMod(a: bigint, b: bigint): bigint;
export function ceilMod(a: number | bigint, b: number | bigint): number | bigint {
  if (typeof a === 'bigint') return longRemainder(a, b, CEILING);
  return (a - Math.ceil(intQuotient(a, b)) * (b as number)) | 0;
}
