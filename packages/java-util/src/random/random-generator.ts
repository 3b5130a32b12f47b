import type { double, float, int, long } from '@java-numerics/java-lang';
import { brand, doubleArg, floatArg, intArg, longArg } from '@java-numerics/java-lang/internal';
import type { ByteArray } from '../bytes.js';
import {
  checkBound,
  checkFloatingBound,
  checkRange,
  IN_DOUBLE,
  IN_FLOAT,
  intBetween,
  keptBelow,
  longBetween,
  stretch,
} from './draws.js';
import { evenlySpaced, stream } from './streams.js';

/**
 * What `Random` and `SplittableRandom` share: the bounded and ranged forms, and the streams. Each generator supplies
 * the plain draws. Their names are long so that they stay clear of a subclass's own.
 */
export abstract class RandomGenerator {
  static {
    brand(this, 'RandomGenerator');
  }

  protected abstract drawInt(): int;
  protected abstract drawLong(): long;
  protected abstract drawFloat(): float;
  protected abstract drawDouble(): double;
  protected abstract drawIntBelow(bound: int): int;

  /** Returns the next `boolean`. */
  abstract nextBoolean(): boolean;

  /**
   * Fills the array with the next bytes.
   *
   * @throws NullPointerException for `null`.
   */
  abstract nextBytes(bytes: ByteArray): void;

  /**
   * Returns the next `int`: any one for `()`, one from 0 for `(bound)`, or one from `origin` for `(origin, bound)`.
   * The bound itself is never drawn. On a `Random`, `nextInt(0, n)` and `nextInt(n)` give different values.
   *
   * @throws IllegalArgumentException if the range is empty.
   */
  nextInt(originOrBound?: int, bound?: int): int {
    if (bound === undefined) {
      return originOrBound === undefined ? this.drawInt() : this.drawIntBelow(checkBound(intArg(originOrBound)));
    }
    const origin = intArg(originOrBound);
    checkRange(origin, intArg(bound));
    return intBetween(this, origin, bound);
  }

  /**
   * Returns the next `long`: any one for `()`, one from 0 for `(bound)`, or one from `origin` for `(origin, bound)`.
   * The bound itself is never drawn.
   *
   * @throws IllegalArgumentException if the range is empty.
   */
  nextLong(originOrBound?: long | int, bound?: long | int): long {
    if (bound === undefined) {
      if (originOrBound === undefined) return this.drawLong();
      return longBetween(this, 0n, checkBound(longArg(originOrBound)));
    }
    const origin = longArg(originOrBound);
    const end = longArg(bound);
    checkRange(origin, end);
    return longBetween(this, origin, end);
  }

  /**
   * Returns the next `float`: from 0 to 1 for `()`, from 0 for `(bound)`, or from `origin` for `(origin, bound)`. The
   * bound itself is never drawn.
   *
   * @throws IllegalArgumentException if the range is empty, or an end is not finite.
   */
  nextFloat(originOrBound?: float, bound?: float): float {
    if (bound === undefined) {
      if (originOrBound === undefined) return this.drawFloat();
      const end = checkFloatingBound(floatArg(originOrBound));
      return keptBelow(Math.fround(this.nextFloat() * end), end, IN_FLOAT);
    }
    const origin = floatArg(originOrBound);
    const end = floatArg(bound);
    checkRange(origin, end);
    return stretch(this.nextFloat(), origin, end, IN_FLOAT);
  }

  /**
   * Returns the next `double`: from 0 to 1 for `()`, from 0 for `(bound)`, or from `origin` for `(origin, bound)`. The
   * bound itself is never drawn.
   *
   * @throws IllegalArgumentException if the range is empty, or an end is not finite.
   */
  nextDouble(originOrBound?: double, bound?: double): double {
    if (bound === undefined) {
      if (originOrBound === undefined) return this.drawDouble();
      const end = checkFloatingBound(doubleArg(originOrBound));
      return keptBelow(this.nextDouble() * end, end, IN_DOUBLE);
    }
    const origin = doubleArg(originOrBound);
    checkRange(origin, doubleArg(bound));
    return stretch(this.nextDouble(), origin, bound, IN_DOUBLE);
  }

  /**
   * Returns an iterator over the values of `nextInt()`, endless if no size is given. Each is drawn when it is read.
   *
   * @throws IllegalArgumentException if the size is negative.
   */
  ints(size?: long | int): Generator<int>;
  /**
   * Returns an endless iterator over the values of `nextInt(origin, bound)`.
   *
   * @throws IllegalArgumentException if the range is empty.
   */
  ints(origin: int, bound: int): Generator<int>;
  /**
   * Returns an iterator over `size` values of `nextInt(origin, bound)`.
   *
   * @throws IllegalArgumentException if the size is negative, or the range is empty.
   */
  ints(size: long | int, origin: int, bound: int): Generator<int>;
  ints(...args: unknown[]): Generator<int> {
    return stream(
      args,
      intArg,
      () => this.nextInt(),
      (origin, bound) => intBetween(this, origin, bound),
    );
  }

  /**
   * Returns an iterator over the values of `nextLong()`, endless if no size is given. Each is drawn when it is read.
   *
   * @throws IllegalArgumentException if the size is negative.
   */
  longs(size?: long | int): Generator<long>;
  /**
   * Returns an endless iterator over the values of `nextLong(origin, bound)`.
   *
   * @throws IllegalArgumentException if the range is empty.
   */
  longs(origin: long | int, bound: long | int): Generator<long>;
  /**
   * Returns an iterator over `size` values of `nextLong(origin, bound)`.
   *
   * @throws IllegalArgumentException if the size is negative, or the range is empty.
   */
  longs(size: long | int, origin: long | int, bound: long | int): Generator<long>;
  longs(...args: unknown[]): Generator<long> {
    return stream(
      args,
      longArg,
      () => this.nextLong(),
      (origin, bound) => longBetween(this, origin, bound),
    );
  }

  /**
   * Returns an iterator over the values of `nextDouble()`, endless if no size is given. Each is drawn when it is read.
   *
   * @throws IllegalArgumentException if the size is negative.
   */
  doubles(size?: long | int): Generator<double>;
  /**
   * Returns an endless iterator over the values of `nextDouble(origin, bound)`.
   *
   * @throws IllegalArgumentException if the range is empty, or an end is not finite.
   */
  doubles(origin: double, bound: double): Generator<double>;
  /**
   * Returns an iterator over `size` values of `nextDouble(origin, bound)`.
   *
   * @throws IllegalArgumentException if the size is negative, the range is empty, or an end is not finite.
   */
  doubles(size: long | int, origin: double, bound: double): Generator<double>;
  doubles(...args: unknown[]): Generator<double> {
    return stream(
      args,
      doubleArg,
      () => this.nextDouble(),
      (origin, bound) => stretch(this.nextDouble(), origin, bound, IN_DOUBLE),
    );
  }

  /**
   * Returns an endless iterator over evenly spaced doubles of an interval, all equally likely.
   *
   * @throws IllegalArgumentException if the interval is empty, or an end is not finite.
   */
  equiDoubles(left: double, right: double, isLeftIncluded: boolean, isRightIncluded: boolean): Generator<double> {
    return evenlySpaced(this, left, right, isLeftIncluded, isRightIncluded);
  }

  /** Returns `false`: Java has deprecated neither generator. */
  isDeprecated(): boolean {
    return false;
  }
}
