import { ArithmeticException, type int, type long } from '@java-numerics/java-lang';
import { intArg, longArg, longBitsArg } from '@java-numerics/java-lang/internal';
import { checkedInt, checkedLong } from './overflow.js';
import { hasLong, intNotLongArg } from './overloads.js';

function unsigned(value: number | bigint): bigint {
  if (typeof value === 'bigint') return BigInt.asUintN(64, longBitsArg(value));
  return BigInt(typeof value === 'number' && value >>> 0 === value ? value : intNotLongArg(value) >>> 0);
}

/** Returns the bits of an unsigned result as a signed long or int. */
function checkedUnsigned(value: bigint, isLong: boolean): number | bigint {
  if (value >> (isLong ? 64n : 32n) !== 0n)
    throw new ArithmeticException(`unsigned ${isLong ? 'long' : 'integer'} overflow`);
  return isLong ? BigInt.asIntN(64, value) : Number(value) | 0;
}

/** Past an exponent of 64 only the parity matters: any base but -1, 0 and 1 has overflowed. */
function cappedPower(base: bigint, exponent: number): bigint {
  if (intArg(exponent) < 0) throw new ArithmeticException('negative exponent');
  return base ** BigInt(Math.min(exponent, 64 + (exponent & 1)));
}

/**
 * Returns an int or a long to a power.
 *
 * @throws ArithmeticException on overflow, or if the exponent is negative.
 */
export function powExact(base: int, exponent: int): int;
export function powExact(base: long, exponent: int): long;
export function powExact(base: int | long, exponent: int): int | long {
  if (typeof base === 'bigint') return checkedLong(cappedPower(longArg(base), exponent));
  return checkedInt(Number(cappedPower(BigInt(intNotLongArg(base)), exponent)));
}

/**
 * Returns the bits of an unsigned int or long to a power, as a signed value.
 *
 * @throws ArithmeticException on overflow, or if the exponent is negative.
 */
export function unsignedPowExact(base: int, exponent: int): int;
export function unsignedPowExact(base: long, exponent: int): long;
export function unsignedPowExact(base: int | long, exponent: int): int | long {
  return checkedUnsigned(cappedPower(unsigned(base), exponent), typeof base === 'bigint');
}

/**
 * Returns the bits of the product of two unsigned values, as a signed int, or a long if either is one.
 *
 * @throws ArithmeticException on overflow.
 */
export function unsignedMultiplyExact(a: int, b: int): int;
export function unsignedMultiplyExact(a: long, b: long | int): long;
export function unsignedMultiplyExact(a: int, b: long): long;
export function unsignedMultiplyExact(a: int | long, b: int | long): int | long {
  // Java has an overload for a long and an unsigned int, but widens a first int with its sign.
  return checkedUnsigned(unsigned(typeof b === 'bigint' ? longBitsArg(a) : a) * unsigned(b), hasLong(a, b));
}
