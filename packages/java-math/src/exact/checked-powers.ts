import { ArithmeticException } from '@java-numerics/java-lang';
import { intArg, intBitsArg, longArg, longBitsArg } from '@java-numerics/java-lang/internal';
import { checkedInt, checkedLong } from './overflow.js';

function unsigned(value: number | bigint): bigint {
  return typeof value === 'bigint' ? BigInt.asUintN(64, longBitsArg(value)) : BigInt(intBitsArg(value) >>> 0);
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
export function powExact(base: number, exponent: number): number;
export function powExact(base: bigint, exponent: number): bigint;
export function powExact(base: number | bigint, exponent: number): number | bigint {
  if (typeof base === 'bigint') return checkedLong(cappedPower(longArg(base), exponent));
  return checkedInt(Number(cappedPower(BigInt(intArg(base)), exponent)));
}

/**
 * Returns the bits of an unsigned int or long to a power, as a signed value.
 *
 * @throws ArithmeticException on overflow, or if the exponent is negative.
 */
export function unsignedPowExact(base: number, exponent: number): number;
export function unsignedPowExact(base: bigint, exponent: number): bigint;
export function unsignedPowExact(base: number | bigint, exponent: number): number | bigint {
  return checkedUnsigned(cappedPower(unsigned(base), exponent), typeof base === 'bigint');
}

/**
 * Returns the bits of the product of two unsigned values, as a signed value of the first one's type.
 *
 * @throws ArithmeticException on overflow.
 */
export function unsignedMultiplyExact(a: number, b: number): number;
export function unsignedMultiplyExact(a: bigint, b: bigint | number): bigint;
export function unsignedMultiplyExact(a: number | bigint, b: number | bigint): number | bigint {
  return checkedUnsigned(unsigned(a) * unsigned(typeof a === 'bigint' ? b : intBitsArg(b)), typeof a === 'bigint');
}
