import { IllegalArgumentException, type double, type long } from '@java-numerics/java-lang';
import { booleanArg, doubleArg, doubleBelow, longArg } from '@java-numerics/java-lang/internal';
import { checkRange } from './draws.js';

/** Returns a stream's size as a number. No program lives to see the difference above 2^53. */
export function sizeArg(size: unknown): number {
  const count = Number(longArg(size));
  if (count < 0) throw new IllegalArgumentException('size must be non-negative');
  return count;
}

/** Draws each value only when it is asked for, as Java's streams do. */
export function* repeat<Value>(count: number, draw: () => Value): Generator<Value> {
  for (let i = 0; i < count; i++) yield draw();
}

/** Returns a stream for the arguments `()`, `(size)`, `(origin, bound)` or `(size, origin, bound)`, checked at once. */
export function stream<Value extends number | bigint>(
  args: unknown[],
  endArg: (value: unknown) => Value,
  draw: () => Value,
  drawBetween: (origin: Value, bound: Value) => Value,
): Generator<Value> {
  let given = args.length;
  while (given > 0 && args[given - 1] === undefined) given--;
  const count = given % 2 === 1 ? sizeArg(args[0]) : Infinity;
  if (given < 2) return repeat(count, draw);
  const origin = endArg(args[given - 2]);
  const bound = endArg(args[given - 1]);
  checkRange(origin, bound);
  return repeat(count, () => drawBetween(origin, bound));
}

/** Returns the index of the first multiple of `gap` that is above the end, or at it if the end is included. */
function firstMultiple(end: double, gap: double, isIncluded: boolean): bigint {
  // The quotient is exact unless it underflows, and then only its sign matters.
  const quotient = end / gap || Math.sign(end) / 2;
  return isIncluded ? BigInt(Math.ceil(quotient)) : BigInt(Math.floor(quotient)) + 1n;
}

/**
 * Returns an endless stream of the multiples, within an interval, of the widest gap between its doubles (Goualard,
 * "Drawing Random Floating-Point Numbers from an Interval", 2022).
 */
export function evenlySpaced(
  source: { nextLong(bound: long): long },
  left: double,
  right: double,
  hasLeft: boolean,
  hasRight: boolean,
): Generator<double> {
  const magnitude = Math.max(Math.abs(doubleArg(left)), Math.abs(doubleArg(right)));
  if (magnitude < Infinity) {
    const gap = magnitude - doubleBelow(magnitude);
    const first = firstMultiple(left, gap, booleanArg(hasLeft));
    const count = firstMultiple(right, gap, !booleanArg(hasRight)) - first;
    if (count > 0n) return repeat(Infinity, () => Number(first + source.nextLong(count)) * gap);
  }
  throw new IllegalArgumentException('the boundaries must be finite and the interval must not be empty');
}
