import { UnsupportedOperationException, type double, type float, type int, type long } from '@java-numerics/java-lang';
import { brand, intArg, longArg, longFromWords, nonNull, wrongType } from '@java-numerics/java-lang/internal';
import { log } from '@java-numerics/java-math/strict';
import { fillBytes, type ByteArray } from '../bytes.js';
import { unpredictableSeed } from './entropy.js';
import { RandomGenerator } from './random-generator.js';
import type { SplittableRandom } from './splittable-random.js';

/** The methods that the result of `Random.from` hands to its generator. */
const FORWARDED = [
  'nextBoolean',
  'nextBytes',
  'nextInt',
  'nextLong',
  'nextFloat',
  'nextDouble',
  'ints',
  'longs',
  'doubles',
] as const;

/** The ziggurat rests on tables that no specification gives, and a near answer would be a wrong one. */
function refuseZiggurat(call: string): never {
  throw new UnsupportedOperationException(`${call} is not ported: Java's ziggurat method cannot be reproduced exactly`);
}

/**
 * `java.util.Random`: the same values from the same seed as on the JVM. It is not for secrets.
 *
 * Every method draws through `next(bits)`, which a subclass may call and override.
 *
 * @example new Random(5).nextDouble() // 0.730519863614471
 */
export class Random extends RandomGenerator {
  static {
    brand(this, 'Random', 'java.util');
  }

  // The 48-bit state as its top 32 bits and its low 16, so that a step needs only 32-bit products.
  private lcgHigh = 0;
  private lcgLow = 0;
  private savedGaussian: double | undefined = undefined;

  /**
   * Returns a `Random` that draws from the generator, or the generator itself if it is one. The `setSeed` and
   * `nextGaussian` of the former throw an `UnsupportedOperationException`.
   *
   * @throws NullPointerException for `null`.
   */
  static from(generator: Random | SplittableRandom): Random {
    if (generator instanceof Random) return generator;
    if (!((generator as unknown) instanceof RandomGenerator)) {
      throw wrongType(nonNull(generator, 'The generator'), 'a RandomGenerator', 'pass a Random or a SplittableRandom');
    }
    return Object.assign(
      new Random(0),
      Object.fromEntries(FORWARDED.map((name) => [name, generator[name].bind(generator)])),
      {
        nextGaussian: () => refuseZiggurat("A SplittableRandom's nextGaussian"),
        setSeed() {
          throw new UnsupportedOperationException();
        },
      },
    );
  }

  /** Starts from the seed, or from an unpredictable one. As in Java, it calls a subclass's `setSeed`. */
  constructor(seed: long | int = unpredictableSeed()) {
    super();
    this.setSeed(longArg(seed));
  }

  /** Starts again as `new Random(seed)` would. Only the low 48 bits of the seed count. */
  setSeed(seed: long | int): void {
    const state = longArg(seed) ^ 0x5deece66dn;
    this.lcgHigh = Number(BigInt.asIntN(32, state >> 16n)) | 0;
    this.lcgLow = Number(state & 0xffffn) | 0;
    this.savedGaussian = undefined;
  }

  /** Takes one step, state × 0x5DEECE66D + 11, and returns the top `bits` bits of the 48. */
  protected next(bits: int): int {
    // Java shifts a long by this much, so a count outside 1 to 32 has an answer too.
    const shift = (48 - intArg(bits)) & 63;
    const product = (Math.imul(this.lcgLow, 0xe66d) + 11) | 0;
    const high = (Math.imul(this.lcgHigh, 0xdeece66d) + Math.imul(this.lcgLow, 0x5deec) + (product >>> 16)) | 0;
    const low = product & 0xffff;
    this.lcgHigh = high;
    this.lcgLow = low;
    if (shift < 16) return (high << (16 - shift)) | (low >>> shift);
    return shift < 48 ? (high >>> (shift - 16)) | 0 : 0;
  }

  protected drawInt(): int {
    return this.next(32);
  }

  protected drawLong(): long {
    const high = this.next(32);
    const low = this.next(32);
    // The low word is added with its sign.
    return longFromWords(high + (low >> 31), low);
  }

  protected drawFloat(): float {
    return Math.fround(this.next(24) / 0x1000000);
  }

  protected drawDouble(): double {
    return (this.next(26) * 0x8000000 + this.next(27)) / 0x20000000000000;
  }

  protected drawIntBelow(bound: int): int {
    // A power of two takes the high bits, which have the longest periods.
    if ((bound & (bound - 1)) === 0) return this.next(31) >> Math.clz32(bound);
    for (;;) {
      const drawn = this.next(31);
      const remainder = (drawn % bound) | 0;
      if (((drawn - remainder + bound - 1) | 0) >= 0) return remainder;
    }
  }

  /** Returns the next `boolean`. */
  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  /**
   * Fills the array with the next bytes, four for each `nextInt()`.
   *
   * @throws NullPointerException for `null`.
   */
  nextBytes(bytes: ByteArray): void {
    fillBytes(bytes, () => this.nextInt());
  }

  /**
   * Returns the next normally distributed value, with mean 0 and deviation 1. The polar method makes two at a time, so
   * every second call draws nothing.
   *
   * @throws UnsupportedOperationException if given a mean and a deviation, for which Java uses another method.
   */
  nextGaussian(): double;
  nextGaussian(...args: unknown[]): double {
    if (args[0] !== undefined) refuseZiggurat('nextGaussian(mean, stddev)');
    const saved = this.savedGaussian;
    this.savedGaussian = undefined;
    if (saved !== undefined) return saved;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * log(square)) / square);
      this.savedGaussian = y * scale;
      return x * scale;
    }
  }
}
