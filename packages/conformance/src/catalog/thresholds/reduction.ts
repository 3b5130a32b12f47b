// Angles whose reduction modulo π/2 reads far into the digits of 2/π.
import { twoTo } from '../../inputs/floating.js';
import { range, type ThresholdRule, withNeighbours } from './sides.js';

const BITS = 1300n;

/** Returns atan(1/n) × 2^BITS. */
function arctangentOfInverse(n: bigint): bigint {
  let sum = 0n;
  for (let power = (1n << BITS) / n, odd = 1n; power !== 0n; power /= -n * n, odd += 2n) sum += power / odd;
  return sum;
}

/**
 * Returns the multiple of 2^exponent, of 53 bits at most, that is nearest to a multiple of π/2. Its significand is the
 * denominator of a convergent of the continued fraction of 2^exponent / (π/2) (Kahan and McDonald).
 */
function nearestToQuarterTurns(exponent: number, halfPi: bigint): number {
  let [divisor, rest] = [halfPi, (1n << (BITS + BigInt(exponent))) % halfPi];
  let [previous, significand] = [0n, 1n];
  for (;;) {
    const next = (divisor / rest) * significand + previous;
    if (next >> 53n > 0n) return Number(significand) * twoTo(exponent);
    [previous, significand, divisor, rest] = [significand, next, rest, divisor % rest];
  }
}

export const REDUCTION: ThresholdRule = [
  /^java\.lang\.(Strict)?Math\.(sin|cos|tan)\(/,
  () => {
    const halfPi = 2n * (arctangentOfInverse(2n) + arctangentOfInverse(3n));
    // Every exponent up to the end of the short reduction, and then three for each digit of 24 bits.
    const exponents = [...range(-52, -30), ...range(-29, 971, 8)];
    return {
      'nearly all bits cancel': exponents.map((exponent) => nearestToQuarterTurns(exponent, halfPi)),
      'by an early multiple of pi/2': range(1, 33).flatMap((n) => withNeighbours((n * Math.PI) / 2)),
    };
  },
];
