// Correct rounding (to nearest, ties to even) of exact values. This is the plain path behind every fast one.
import { bitLength, powerOfTwo } from './bits.js';

/** An IEEE 754 binary format. */
export interface BinaryFormat {
  /** Bits of significand, the hidden one included. */
  readonly precision: number;
  /** The least positive value is 2^minExponent. */
  readonly minExponent: number;
  /** Finite values are below 2^overflowExponent. */
  readonly overflowExponent: number;
}

export const DOUBLE: BinaryFormat = { precision: 53, minExponent: -1074, overflowExponent: 1024 };
export const FLOAT: BinaryFormat = { precision: 24, minExponent: -149, overflowExponent: 128 };

/** Returns significand × 2^exponent, rounded once. A zero significand gives +0. */
export function roundBinary(significand: bigint, exponent: number, format: BinaryFormat): number {
  if (significand < 0n) return -roundBinary(-significand, exponent, format);
  const top = bitLength(significand) + exponent;
  if (significand === 0n || top < format.minExponent) return 0;
  if (top > format.overflowExponent) return Infinity;

  const unit = Math.max(top - format.precision, format.minExponent);
  const shift = BigInt(unit - exponent - 1);
  const halves = significand >> shift;
  const roundsUp = (halves & 1n) !== 0n && ((halves & 2n) !== 0n || halves << shift !== significand);
  const rounded = (Number(halves >> 1n) + (roundsUp ? 1 : 0)) * powerOfTwo(unit);
  return rounded / 2 >= powerOfTwo(format.overflowExponent - 1) ? Infinity : rounded;
}

/** Returns digits × 10^exponent, rounded once. Zero digits give +0. A huge exponent costs nothing. */
export function roundDecimal(digits: bigint, exponent: number, format: BinaryFormat): number {
  if (digits < 0n) return -roundDecimal(-digits, exponent, format);
  const length = bitLength(digits);
  const roughTop = length + exponent * 3.321928094887362;
  if (digits === 0n || roughTop < -1100) return 0;
  if (roughTop > 1100) return Infinity;

  const fives = 5n ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return roundBinary(digits * fives, exponent, format);
  // The quotient gets 64 bits or more, so setting its last bit stands for any remainder.
  const shift = Math.max(65 + bitLength(fives) - length, 0);
  const dividend = digits << BigInt(shift);
  const quotient = dividend / fives;
  return roundBinary(quotient * fives === dividend ? quotient : quotient | 1n, exponent - shift, format);
}
