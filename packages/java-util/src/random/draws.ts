// Bounded values from a generator's plain ones. Java reaches those through the public methods, so overrides count.
import { IllegalArgumentException, type double, type float, type int, type long } from '@java-numerics/java-lang';
import { doubleBelow, floatBelow } from '@java-numerics/java-lang/internal';

/** The arithmetic of `float` or of `double`. */
export interface Precision {
  round(value: number): number;
  below(value: number): number;
}

export const IN_DOUBLE: Precision = { round: (value): double => value, below: doubleBelow };
export const IN_FLOAT: Precision = { round: (value): float => Math.fround(value), below: floatBelow };

export function checkBound<Value extends int | long>(bound: Value): Value {
  if (bound > 0) return bound;
  throw new IllegalArgumentException('bound must be positive');
}

export function checkFloatingBound(bound: number): number {
  if (bound > 0 && bound < Infinity) return bound;
  throw new IllegalArgumentException('bound must be finite and positive');
}

export function checkRange<Value extends number | bigint>(origin: Value, bound: Value): void {
  if (!(origin > -Infinity && origin < bound && bound < Infinity)) {
    throw new IllegalArgumentException('bound must be greater than origin');
  }
}

/**
 * Draws from a range that is not empty. A width that is a power of two takes the low bits. Any other that fits an int
 * takes the remainder of the high 31 bits, unless they fall in the last, short run of remainders. A wider range waits
 * for a value inside it.
 */
export function intBetween(source: { nextInt(): int }, origin: int, bound: int): int {
  const width = bound - origin;
  if ((width & (width - 1)) === 0) return (origin + (source.nextInt() & (width - 1))) | 0;
  for (;;) {
    const drawn = source.nextInt();
    if (width > 0x7fffffff) {
      if (drawn >= origin && drawn < bound) return drawn;
    } else {
      const offset = (drawn >>> 1) % width;
      if ((drawn >>> 1) - offset <= 0x7fffffff - (width - 1)) return (origin + offset) | 0;
    }
  }
}

/** As `intBetween`, in 64 bits. */
export function longBetween(source: { nextLong(): long }, origin: long, bound: long): long {
  const width = bound - origin;
  if ((width & (width - 1n)) === 0n) return origin + (source.nextLong() & (width - 1n));
  for (;;) {
    const drawn = source.nextLong();
    if (width > 0x7fffffffffffffffn) {
      if (drawn >= origin && drawn < bound) return drawn;
    } else {
      const highBits = BigInt.asUintN(64, drawn) >> 1n;
      const offset = highBits % width;
      if (highBits - offset + width <= 0x8000000000000000n) return origin + offset;
    }
  }
}

/** Returns the value, or the greatest one below the bound where rounding has reached it. */
export function keptBelow(value: number, bound: number, precision: Precision): number {
  return value >= bound ? precision.below(bound) : value;
}

/** Maps a fraction from 0 to 1 onto a range. One whose width overflows is worked out at half its size. */
export function stretch(fraction: number, origin: number, bound: number, precision: Precision): number {
  const { round } = precision;
  const width = round(bound - origin);
  const value =
    width < Infinity
      ? round(fraction * width) + origin
      : 2 * round(round(fraction * round(bound / 2 - origin / 2)) + origin / 2);
  return keptBelow(round(value), bound, precision);
}
