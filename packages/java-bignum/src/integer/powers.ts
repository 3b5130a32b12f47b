import { requireDigits } from '../limit.js';
import { abs, bitLength, log10Floor } from './size.js';

/** Returns base^exponent, or refuses it before any large work. */
export function power(base: bigint, exponent: number): bigint {
  if (exponent === 0) return 1n;
  if (abs(base) <= 1n) return exponent % 2 === 0 ? abs(base) : base;
  // A small power of the base measures its logarithm closely enough that a miss is within a few digits.
  const sample = Math.max(Math.min(exponent, Math.floor(30_000 / bitLength(abs(base)))), 1);
  if (sample === exponent) return base ** BigInt(exponent);
  requireDigits((log10Floor(base ** BigInt(sample)) / sample) * exponent);
  return base ** BigInt(exponent);
}

/** Returns the floor of the square root. Each level of recursion doubles the correct bits with one Newton step. */
export function squareRoot(value: bigint): bigint {
  if (value < 0x10000000000000n) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const shift = BigInt((bitLength(value) >> 2) - 1);
  const estimate = squareRoot(value >> (2n * shift)) << shift;
  // Newton's step never lands below the floor of the root.
  let root = (estimate + value / estimate) >> 1n;
  while (root * root > value) root--;
  return root;
}

/** Divides `factor` out of a nonzero value, at most `most` times. Squaring the factor keeps the divisions few. */
export function removeFactor(value: bigint, factor: bigint, most: number): [rest: bigint, count: number] {
  if (most < 1 || value % factor !== 0n) return [value, 0];
  const [rest, pairs] = removeFactor(value / factor, factor * factor, Math.floor((most - 1) / 2));
  const count = 1 + 2 * pairs;
  return count < most && rest % factor === 0n ? [rest / factor, count + 1] : [rest, count];
}
