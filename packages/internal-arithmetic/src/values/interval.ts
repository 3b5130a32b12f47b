// Interval arithmetic on the exact results of Java's integer operators, before they wrap.
import type { BinaryOperator } from '../syntax/operators.js';
import { type Primitive, WIDTH } from '../types/primitives.js';

/** The whole numbers from `min` to `max`. */
export interface Interval {
  readonly min: bigint;
  readonly max: bigint;
}

/** Returns the interval that holds only `value`. */
export function exactly(value: bigint): Interval {
  return { min: value, max: value };
}

/** Returns the least interval that holds all the values. */
export function spanning(...values: bigint[]): Interval {
  return { min: values.reduce((a, b) => (a < b ? a : b)), max: values.reduce((a, b) => (a > b ? a : b)) };
}

/** Returns the least interval that holds all the intervals. */
export function joined(intervals: readonly Interval[]): Interval {
  return spanning(...intervals.flatMap(({ min, max }) => [min, max]));
}

function signed(width: number): Interval {
  return { min: -(1n << BigInt(width - 1)), max: (1n << BigInt(width - 1)) - 1n };
}

const LIMITS: Record<Primitive, Interval> = {
  byte: signed(8),
  short: signed(16),
  char: { min: 0n, max: 0xffffn },
  int: signed(32),
  long: signed(64),
  float: { min: -(2n ** 24n), max: 2n ** 24n },
  double: { min: -(2n ** 53n), max: 2n ** 53n },
};

/** Returns the values of an integer type, or the run of whole numbers that a floating type holds exactly. */
export function limitsOf(type: Primitive): Interval {
  return LIMITS[type];
}

/** Returns whether `outer` holds all of `inner`. */
export function within(inner: Interval, outer: Interval): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

/** Returns whether the type holds each value exactly. */
export function fits(interval: Interval, type: Primitive): boolean {
  return within(interval, LIMITS[type]);
}

/** Returns whether the interval holds the value. */
export function holds(interval: Interval, value: bigint): boolean {
  return interval.min <= value && value <= interval.max;
}

/** Returns the greatest distance from zero. */
export function magnitudeOf({ min, max }: Interval): bigint {
  return -min > max ? -min : max;
}

/** Returns the values that are left when the interval's are narrowed to an integer type. */
export function wrapped(interval: Interval, type: Primitive): Interval {
  if (fits(interval, type)) return interval;
  if (interval.min !== interval.max) return LIMITS[type];
  return exactly(type === 'char' ? BigInt.asUintN(16, interval.min) : BigInt.asIntN(WIDTH[type], interval.min));
}

/** Returns the number of bits in a value, without its sign. */
export function bitLength(value: bigint): number {
  const bits = value < 0n ? ~value : value;
  return bits === 0n ? 0 : bits.toString(2).length;
}

function corners(a: Interval, b: Interval, apply: (x: bigint, y: bigint) => bigint): Interval {
  return spanning(apply(a.min, b.min), apply(a.min, b.max), apply(a.max, b.min), apply(a.max, b.max));
}

function bitwise(operator: BinaryOperator, a: Interval, b: Interval): Interval {
  if (a.min === a.max && b.min === b.max) {
    return exactly(operator === '&' ? a.min & b.min : operator === '|' ? a.min | b.min : a.min ^ b.min);
  }
  if (operator === '|' && b.min === 0n && b.max === 0n) return a;
  const masks = [a, b].filter(({ min }) => min >= 0n);
  if (operator === '&' && masks.length > 0) return { min: 0n, max: spanning(...masks.map(({ max }) => max)).min };
  const { min, max } = signed(Math.max(...[a.min, a.max, b.min, b.max].map(bitLength)) + 1);
  return { min: masks.length === 2 ? 0n : min, max };
}

function shifted(operator: BinaryOperator, a: Interval, count: Interval, width: number): Interval {
  const all = { min: 0n, max: BigInt(width - 1) };
  const used = count.min === count.max ? exactly(count.min & all.max) : within(count, all) ? count : all;
  if (operator === '<<') return corners(a, used, (x, y) => x << y);
  if (operator === '>>' || a.min >= 0n) return corners(a, used, (x, y) => x >> y);
  const unsigned = (x: bigint): bigint => BigInt.asUintN(width, x);
  const bits = a.max < 0n ? spanning(unsigned(a.min), unsigned(a.max)) : spanning(0n, unsigned(-1n));
  return corners(bits, used, (x, y) => x >> y);
}

function remainder(a: Interval, b: Interval): Interval {
  if (a.min === a.max && b.min === b.max && b.min !== 0n) return exactly(a.min % b.min);
  const largest = spanning(magnitudeOf(b) - 1n, 0n).max;
  return {
    min: a.min < 0n ? spanning(a.min, -largest).max : 0n,
    max: a.max > 0n ? spanning(a.max, largest).min : 0n,
  };
}

/** Returns what a binary operator gives in a type of `width` bits, before the result is wrapped to that width. */
export function applied(operator: BinaryOperator, a: Interval, b: Interval, width: number): Interval {
  switch (operator) {
    case '+':
      return { min: a.min + b.min, max: a.max + b.max };
    case '-':
      return { min: a.min - b.max, max: a.max - b.min };
    case '*':
      return corners(a, b, (x, y) => x * y);
    case '/':
      return holds(b, 0n) ? spanning(-magnitudeOf(a), magnitudeOf(a)) : corners(a, b, (x, y) => x / y);
    case '%':
      return remainder(a, b);
    case '&':
    case '|':
    case '^':
      return bitwise(operator, a, b);
    default:
      return shifted(operator, a, b, width);
  }
}
