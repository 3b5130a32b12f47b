// Euclid's algorithm, made subquadratic as Schönhage did: the leading bits of a pair decide its next quotients. Every
// step is a matrix of determinant ±1, which keeps the divisor whether or not those quotients were exactly right.
import { bitLength } from './size.js';

/** A value, and the multiples of the first pair that add up to it. */
type Row = readonly [value: bigint, ofFirst: bigint, ofSecond: bigint];
type Pair = readonly [greater: Row, lesser: Row];

const PLAIN_BITS = 512;

export function startingPair(a: bigint, b: bigint): Pair {
  return [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
}

function combine([upper, lower]: Pair, x: bigint, y: bigint): Row {
  const row: Row = [x * upper[0] + y * lower[0], x * upper[1] + y * lower[1], x * upper[2] + y * lower[2]];
  return row[0] < 0n ? [-row[0], -row[1], -row[2]] : row;
}

/** Applies to the whole pair the steps that halve its leading `bits` bits. */
export function jump(pair: Pair, bits: number): Pair {
  const shift = BigInt(bitLength(pair[0][0]) - bits);
  const leading = reduce(startingPair(pair[0][0] >> shift, pair[1][0] >> shift), (bits >> 1) + 1);
  const [first, second] = leading.map(([, x, y]) => combine(pair, x, y));
  const next: Pair = first[0] >= second[0] ? [first, second] : [second, first];
  return next[0][0] < pair[0][0] ? next : pair;
}

/** Steps until the lesser value has at most `target` bits. */
function reduce(pair: Pair, target: number): Pair {
  const bound = 1n << BigInt(target);
  const half = bitLength(pair[0][0]) >> 1;
  while (pair[1][0] >= bound) {
    const length = half > PLAIN_BITS ? bitLength(pair[0][0]) : 0;
    const bits = Math.min(2 * (length - target), half, length);
    if (bits > PLAIN_BITS) pair = jump(pair, bits);
    if (pair[1][0] >= bound) pair = [pair[1], combine(pair, 1n, -(pair[0][0] / pair[1][0]))];
  }
  return pair;
}

/** For a ≥ b ≥ 0, returns their greatest common divisor and x, y such that it is x × a + y × b. */
export function extendedGcd(a: bigint, b: bigint): Row {
  return reduce(startingPair(a, b), 0)[0];
}

/** For a, b ≥ 0. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    [a, b] = [b, a % b];
    if (b >> BigInt(8 * PLAIN_BITS) !== 0n) return extendedGcd(a, b)[0];
  }
  return a;
}
