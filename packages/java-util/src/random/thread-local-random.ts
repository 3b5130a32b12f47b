import {
  IllegalArgumentException,
  UnsupportedOperationException,
  type double,
  type int,
  type long,
} from '@java-numerics/java-lang';
import { brand, doubleArg } from '@java-numerics/java-lang/internal';
import { log } from '@java-numerics/java-math/strict';
import { Random } from './random.js';
import { SplittableRandom } from './splittable-random.js';

let instance: ThreadLocalRandom | undefined;

/**
 * `java.util.concurrent.ThreadLocalRandom`: a `Random` that cannot be seeded, so its values differ from run to run, as
 * Java's do. It has Java's ranges, distributions and exceptions. It is not for secrets.
 *
 * @example ThreadLocalRandom.current().nextInt(7, 8) // 7, since the bound is never drawn
 */
export class ThreadLocalRandom extends Random {
  static {
    brand(this, 'ThreadLocalRandom', 'java.util.concurrent');
  }

  /** Returns the generator of this thread, which is the same each time. */
  static current(): ThreadLocalRandom {
    return (instance ??= new ThreadLocalRandom());
  }

  /** `Random`'s own 48 bits of state could not give every `long`. */
  private readonly source = new SplittableRandom();

  private constructor() {
    super(0);
  }

  /** @throws UnsupportedOperationException always. */
  override setSeed(seed: long | int): void;
  override setSeed(): void {
    // The constructor of `Random` calls this too, while the one instance is being made.
    if (instance) throw new UnsupportedOperationException();
  }

  protected override next(bits: int): int {
    return (this.source.nextInt() >>> (32 - bits)) | 0;
  }

  /** Returns the next normally distributed value, with mean 0 and deviation 1. */
  override nextGaussian(): double;
  /**
   * Returns the next normally distributed value, with this mean and standard deviation.
   *
   * @throws IllegalArgumentException if the deviation is negative.
   */
  override nextGaussian(mean: double, stddev: double): double;
  override nextGaussian(mean?: double, stddev?: double): double {
    if (mean === undefined && stddev === undefined) return super.nextGaussian();
    const deviation = doubleArg(stddev);
    if (deviation < 0) throw new IllegalArgumentException('standard deviation must be non-negative');
    return doubleArg(mean) + deviation * super.nextGaussian();
  }

  /** Returns the next exponentially distributed value, with mean 1. */
  nextExponential(): double {
    return Math.abs(log(1 - this.nextDouble()));
  }
}
