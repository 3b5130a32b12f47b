import { asInt, type double, type float, type int, type long } from '@java-numerics/java-lang';
import { brand, instanceArg, longArg, longFromWords } from '@java-numerics/java-lang/internal';
import { fillBytes, type ByteArray } from '../bytes.js';
import { intBetween } from './draws.js';
import { unpredictableSeed } from './entropy.js';
import { RandomGenerator } from './random-generator.js';
import { mixed, mixInt, mixLong, mixStep } from './splitmix.js';
import { repeat, sizeArg } from './streams.js';

function sourceArg(source: unknown): SplittableRandom {
  return instanceArg<SplittableRandom>(source, SplittableRandom, 'SplittableRandom', () => 'pass a SplittableRandom');
}

/**
 * `java.util.SplittableRandom`: the same values from the same seed as on the JVM. It is not for secrets.
 *
 * @example new SplittableRandom(5).split().nextLong() // -3262925149215766923n
 */
export class SplittableRandom extends RandomGenerator {
  static {
    brand(this, 'SplittableRandom', 'java.util');
  }

  // A counter, and the odd step that it goes up by. The first step is 2^64 over the golden ratio.
  private counterHigh = 0;
  private counterLow = 0;
  private stepHigh = 0x9e3779b9 | 0;
  private stepLow = 0x7f4a7c15;

  /** Starts from the seed, or from an unpredictable one. */
  constructor(seed: long | int = unpredictableSeed()) {
    super();
    const start = longArg(seed);
    this.counterHigh = asInt(start >> 32n);
    this.counterLow = asInt(start);
  }

  private advance(): void {
    const low = (this.counterLow + this.stepLow) | 0;
    this.counterHigh = (this.counterHigh + this.stepHigh + +(low >>> 0 < this.stepLow >>> 0)) | 0;
    this.counterLow = low;
  }

  protected drawInt(): int {
    this.advance();
    return mixInt(this.counterHigh, this.counterLow);
  }

  protected drawLong(): long {
    this.advance();
    mixLong(this.counterHigh, this.counterLow);
    return longFromWords(mixed[0], mixed[1]);
  }

  protected drawFloat(): float {
    return (this.nextInt() >>> 8) / 0x1000000;
  }

  protected drawDouble(): double {
    this.advance();
    mixLong(this.counterHigh, this.counterLow);
    return ((mixed[0] >>> 0) * 0x200000 + (mixed[1] >>> 11)) / 0x20000000000000;
  }

  protected drawIntBelow(bound: int): int {
    return intBetween(this, 0, bound);
  }

  /** Returns the next `boolean`. */
  nextBoolean(): boolean {
    return this.nextInt() < 0;
  }

  /**
   * Fills the array with the next bytes, eight for each `nextLong()`.
   *
   * @throws NullPointerException for `null`.
   */
  nextBytes(bytes: ByteArray): void {
    let drawn = 0n;
    fillBytes(bytes, (index) => asInt(index % 2 === 0 ? (drawn = this.nextLong()) : drawn >> 32n));
  }

  /**
   * Returns a new generator that shares no state with this one. It is made from two steps of `source`, or of this
   * generator if none is given. `split()` and `split(this)` give different generators.
   *
   * @throws NullPointerException for `null`.
   */
  split(source?: SplittableRandom): SplittableRandom {
    const child = new SplittableRandom((source === undefined ? this : sourceArg(source)).nextLong());
    if (source === undefined) this.advance();
    const step = mixStep(source?.nextLong() ?? longFromWords(this.counterHigh, this.counterLow));
    child.stepHigh = asInt(step >> 32n);
    child.stepLow = asInt(step);
    return child;
  }

  /**
   * Returns an endless iterator over the values of `split(source)`, or of `split(this)`.
   *
   * @throws NullPointerException for `null`.
   */
  splits(source?: SplittableRandom): Generator<SplittableRandom>;
  /**
   * Returns an iterator over `size` values of `split(source)`, or of `split(this)`.
   *
   * @throws IllegalArgumentException if the size is negative.
   * @throws NullPointerException for a `null` source.
   */
  splits(size: long | int, source?: SplittableRandom): Generator<SplittableRandom>;
  splits(first: unknown = this, second: unknown = this): Generator<SplittableRandom> {
    const isSized = typeof first !== 'object';
    const count = isSized ? sizeArg(first) : Infinity;
    const source = sourceArg(isSized ? second : first);
    return repeat(count, () => this.split(source));
  }

  /**
   * Returns the same as `splits(size)`, or as `splits()`.
   *
   * @throws IllegalArgumentException if the size is negative.
   */
  rngs(size?: long | int): Generator<SplittableRandom> {
    return size === undefined ? this.splits() : this.splits(longArg(size));
  }
}
