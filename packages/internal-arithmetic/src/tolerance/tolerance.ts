// How far a value may be from Java's without changing the answer: in `(a + b) | 0`, the sum need not wrap by itself.
import { isFloating, type Primitive, WIDTH } from '../types/primitives.js';
import { type Interval, limitsOf, magnitudeOf, within } from '../values/interval.js';
import { LENGTHS } from '../values/measures.js';

/** What the user of an integer overlooks. Each one overlooks the sign of a zero. */
export interface Tolerance {
  /** It reads only this many low bits, */
  readonly bits: number;
  /** of a `number` that is no larger than this. */
  readonly magnitude: bigint;
  /** It drops a fraction. */
  readonly truncates?: boolean;
  /** It is an index, so Java throws for a value that has wrapped. */
  readonly isIndex?: boolean;
}

/** Above this, a `number` has lost its low bits. */
const MAX_SAFE = 2n ** 53n - 1n;
const MAX_INT = limitsOf('int').max;

/** The sums that are either an int, or no index of any array once they have wrapped. */
const HARMLESS_INDEXES: Interval = { min: LENGTHS.max - 2n ** 32n, max: 2n ** 32n - 1n };

/** That of a user who reads the whole value, but takes -0 for 0. */
export const SIGN_OF_ZERO: Tolerance = { bits: Infinity, magnitude: 0n };

/** That of an array or a string, for its index. */
export const INDEX: Tolerance = { ...SIGN_OF_ZERO, isIndex: true };

/** Returns the tolerance of a user who wraps a whole number to `bits`. */
export function wrappingTo(bits: number): Tolerance {
  return { bits, magnitude: MAX_SAFE };
}

/** Returns the tolerance of a user who drops any fraction, and then wraps to `bits`, as `| 0` does. */
export function truncatingTo(bits: number): Tolerance {
  return { bits, magnitude: MAX_SAFE, truncates: true };
}

/** Returns whether a value is as good as Java's if it has the same low `bits`, and is at most `magnitude`. */
export function tolerates(tolerance: Tolerance | undefined, bits: number, magnitude = 0n): boolean {
  return tolerance !== undefined && tolerance.bits <= bits && tolerance.magnitude >= magnitude;
}

/** Returns what a cast overlooks. It wraps a bigint, but saturates a number. */
export function castTolerance(from: Primitive, to: Primitive): Tolerance | undefined {
  if (isFloating(to)) return undefined;
  return from === 'long' ? wrappingTo(WIDTH[to]) : { bits: WIDTH[to], magnitude: MAX_INT };
}

/** Returns what a typed array overlooks in a value that is stored in it. */
export function storeTolerance(from: Primitive, to: Primitive): Tolerance | undefined {
  if (isFloating(to)) return undefined;
  const needsCast = (from === 'long') !== (to === 'long');
  return needsCast ? castTolerance(from, to) : truncatingTo(WIDTH[to]);
}

/** Returns what is overlooked in an int that becomes a long, given what is overlooked in that long. */
export function wideningTolerance(ofLong: Tolerance | undefined): Tolerance {
  return ofLong && ofLong.bits <= WIDTH.int ? { bits: ofLong.bits, magnitude: MAX_INT } : SIGN_OF_ZERO;
}

/** Returns whether an int or a long is as good as Java's if it is one of the `exact` results, and has not wrapped. */
export function toleratesOverflow(tolerance: Tolerance | undefined, exact: Interval, type: Primitive): boolean {
  if (type === 'long') return tolerates(tolerance, WIDTH.long);
  return tolerance?.isIndex ? within(exact, HARMLESS_INDEXES) : tolerates(tolerance, WIDTH.int, magnitudeOf(exact));
}
