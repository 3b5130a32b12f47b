// The vectors hold the values of each method. These tests hold what they cannot: subclasses, and JavaScript's side.
// Every expected value is JDK 25's.
import {
  IllegalArgumentException,
  NullPointerException,
  UnsupportedOperationException,
} from '@java-numerics/java-lang';
import { describe, expect, test } from 'vitest';
import { Random } from './random.js';
import { SplittableRandom } from './splittable-random.js';

class Logging extends Random {
  calls = [];

  next(bits) {
    this.calls.push(bits);
    return super.next(bits);
  }
}

for (const name of ['nextInt', 'nextLong', 'nextFloat', 'nextDouble']) {
  Logging.prototype[name] = function (...args) {
    this.calls.push(`${name}/${args.length}`);
    return Random.prototype[name].apply(this, args);
  };
}

/** Gives the same fraction each time. */
function fixed(fraction) {
  return new (class extends Random {
    nextDouble = (...args) => (args.length === 0 ? fraction : super.nextDouble(...args));
    nextFloat = (...args) => (args.length === 0 ? fraction : super.nextFloat(...args));
  })(0);
}

describe('a subclass', () => {
  test.each([
    [(it) => it.nextInt(0, 10), 7, ['nextInt/2', 'nextInt/0', 32]],
    [(it) => it.nextInt(16), 11, ['nextInt/1', 31]],
    [(it) => it.nextLong(10), 2n, ['nextLong/1', 'nextLong/0', 32, 32]],
    [(it) => it.nextFloat(1, 3), Math.fround(2.4610395), ['nextFloat/2', 'nextFloat/0', 24]],
    [(it) => it.nextDouble(3), 2.191559590843413, ['nextDouble/1', 'nextDouble/0', 26, 27]],
    [(it) => it.ints(0, 10).next().value, 7, ['nextInt/0', 32]],
    [(it) => it.doubles(1, 3).next().value, 2.461039727228942, ['nextDouble/0', 26, 27]],
    [(it) => it.equiDoubles(1, 2, true, false).next().value, 1.2094108358403073, ['nextLong/1', 'nextLong/0', 32, 32]],
  ])('sees the calls that Java makes in %s', (call, value, calls) => {
    const random = new Logging(5);
    expect([call(random), random.calls]).toEqual([value, calls]);
  });

  test.each([
    [0, 0],
    [33, 1980150655],
    [48, 1505725011],
    [49, 0],
    [-1, 0],
    [64, 0],
    [112, 1505725011],
  ])('may ask for %i bits', (bits, value) => {
    expect(new Logging(5).next(bits)).toBe(value);
  });

  test('has its setSeed called by the constructor', () => {
    const seeds = [];
    class Noting extends Random {
      setSeed(seed) {
        seeds.push(seed);
      }
    }
    new Noting(5);
    new Noting();
    expect(seeds).toEqual([5n, expect.any(BigInt)]);
  });

  test('may have a field named seed', () => {
    class Remembering extends Random {
      seed = 'mine';
    }
    expect(new Remembering(5).nextDouble()).toBe(0.730519863614471);
  });

  test('never gets the bound itself', () => {
    expect(fixed(1).nextDouble(3)).toBe(2.9999999999999996);
    expect(fixed(1).nextDouble(-3, -1)).toBe(-1.0000000000000002);
    expect(fixed(1).nextFloat(-3, 0)).toBe(Math.fround(-1.4e-45));
    expect(fixed(1).nextDouble(-Number.MAX_VALUE, Number.MAX_VALUE)).toBe(1.7976931348623155e308);
  });

  test('has a Gaussian pair drawn again on the circle and at its centre', () => {
    const fractions = [0, 0.5, 0.5, 0.5, 0.75, 0.5];
    const random = Object.assign(new Random(0), { nextDouble: () => fractions.shift() });
    expect([random.nextGaussian(), fractions]).toEqual([1.6651092223153954, []]);
  });

  test('has a draw rejected only in the last, short run of remainders', () => {
    const scripted = (...words) => Object.assign(new Random(0), { next: () => words.shift() ?? expect.unreachable() });
    expect(scripted(0x7ffffff8, 0x7ffffff7).nextInt(10)).toBe(9);
    expect(scripted(-16, -18).nextInt(0, 10)).toBe(9);
    expect(scripted(0, -16, 0, -18).nextLong(10)).toBe(9n);
    expect(scripted(0x7fffffff, -6, -5).nextInt(-5, 0x7fffffff)).toBe(-5);
    expect(scripted(0x40000000, 0, -0x80000000, 0).nextLong(-(1n << 63n), 1n << 62n)).toBe(-(1n << 63n));
  });
});

describe.each([Random, SplittableRandom])('generator %#', (Generator) => {
  test('is unpredictable without a seed', () => {
    expect(new Set(Array.from({ length: 50 }, () => new Generator().nextLong())).size).toBe(50);
  });

  test('widens an int where Java takes a long', () => {
    expect(new Generator(-7).nextLong(3, 1000)).toBe(new Generator(-7n).nextLong(3n, 1000n));
  });

  test.each([
    [() => new Generator(2 ** 31), RangeError],
    [() => new Generator(1n << 63n), RangeError],
    [() => new Generator('5'), TypeError],
    [() => new Generator(null), TypeError],
    [() => new Generator(1).nextInt(2.5), RangeError],
    [() => new Generator(1).nextInt(0, 2 ** 31), RangeError],
    [() => new Generator(1).nextInt(undefined, 5), TypeError],
    [() => new Generator(1).nextDouble(0, 5n), TypeError],
    [() => new Generator(1).ints(1.5), RangeError],
    [() => new Generator(1).ints(-1), IllegalArgumentException],
    [() => new Generator(1).equiDoubles(0, 1), /Expected a boolean, got undefined: pass true or false/],
    [() => new Generator(1).nextBytes(new Int32Array(1)), /Expected a byte\[\], .*: pass an Int8Array/],
    [() => new Generator(1).nextBytes(undefined), NullPointerException],
  ])('refuses %s', (call, error) => expect(call).toThrow(error));

  test('fills each kind of byte array with the same bits, and only its own part of a buffer', () => {
    const filled = (bytes) => (new Generator(1).nextBytes(bytes), [...bytes]);
    const signed = filled(new Int8Array(9));
    const buffer = new Uint8Array(11);
    expect(filled(new Array(9))).toEqual(signed);
    expect(filled(new Uint8ClampedArray(9))).toEqual(signed.map((byte) => byte & 255));
    filled(buffer.subarray(1, 10));
    expect([...buffer]).toEqual([0, ...signed.map((byte) => byte & 255), 0]);
  });

  test('draws the values of a stream only as they are read', () => {
    const [streamed, plain] = [new Generator(1), new Generator(1)];
    const stream = streamed.ints(undefined);
    expect([streamed.nextInt(), stream.next().value, streamed.nextInt()]).toEqual([...plain.ints(3n)]);
  });

  test('gives no -0', () => {
    expect(new Generator(1).nextInt(-0, 1)).toBe(0);
  });
});

test('what needs the ziggurat is refused, not approximated', () => {
  expect(() => new Random(1).nextGaussian(0, 1)).toThrow(UnsupportedOperationException);
  expect(() => new Random(1).nextGaussian(0, 1)).toThrow(/nextGaussian\(mean, stddev\) is not ported/);
  expect(() => Random.from(new SplittableRandom(1)).nextGaussian()).toThrow(/SplittableRandom's nextGaussian/);
});

test('Random.from hands every kind of draw to its generator, and takes nothing else', () => {
  const draws = (it) => {
    const bytes = new Int8Array(9);
    it.nextBytes(bytes);
    return [bytes, it.nextLong(), it.nextFloat(), it.nextBoolean(), ...it.ints(1), ...it.longs(1), ...it.doubles(1)];
  };
  expect(draws(Random.from(new SplittableRandom(1)))).toEqual(draws(new SplittableRandom(1)));
  expect(() => Random.from({})).toThrow(/Expected a RandomGenerator, .*: pass a Random or a SplittableRandom/);
  expect(() => new SplittableRandom(1).split(new Random(1))).toThrow(/pass a SplittableRandom/);
});
