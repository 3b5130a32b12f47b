import type { Random } from './random.js';

/** A magnitude of up to `bits` bits, often beside a power of two or of ten. */
export function magnitude(random: Random, bits: number): bigint {
  const offset = BigInt(random.between(-2, 2));
  return random.oneOf(
    () => random.bits(bits),
    () => random.bits(random.between(1, bits)),
    () => BigInt(random.between(0, 40)),
    () => (1n << BigInt(random.between(1, bits))) + offset,
    () => (1n << BigInt(random.pick([bits >> 1, bits - 1, bits]))) + offset,
    () => 10n ** BigInt(random.between(1, Math.floor(bits * 0.301))) + offset,
    () => random.bits(random.between(1, bits >> 1)) << BigInt(random.between(0, bits >> 1)),
  );
}

export function signed(random: Random, value: bigint): bigint {
  return random.chance(0.5) ? -value : value;
}

export function integer(random: Random, bits: number): bigint {
  return BigInt.asIntN(bits, signed(random, magnitude(random, bits)));
}

export function bigInteger(random: Random): bigint {
  return signed(random, magnitude(random, random.pick([8, 32, 54, 64, 64, 96, 130, 260])));
}

/** The text of a BigDecimal, often with trailing zeros or ending in a tie. */
export function bigDecimal(random: Random): string {
  const unscaled = random.oneOf(
    () => magnitude(random, random.pick([8, 20, 54, 64, 100])),
    () => BigInt(random.text(random.between(1, 8))),
    () =>
      BigInt(
        random.text(random.between(1, 20), random.pick(['0123456789', '9', '09', '05'])) +
          random.pick(['', '5', '50', '49', '51']),
      ),
    () => BigInt(random.text(random.between(1, 6)) + '0'.repeat(random.between(1, 20))),
    () => 2n ** BigInt(random.between(0, 20)) * 5n ** BigInt(random.between(0, 12)) * random.pick([1n, 1n, 3n]),
  );
  const scale = random.oneOf(
    () => random.between(0, 4),
    () => random.between(0, 4),
    () => random.between(-8, 12),
    () => random.between(-40, 40),
  );
  return `${signed(random, unscaled)}e${-scale}`;
}

export function integerEdges(bits: number): Record<string, bigint> {
  const limit = 1n << BigInt(bits - 1);
  return { zero: 0n, one: 1n, 'minus one': -1n, two: 2n, greatest: limit - 1n, least: -limit };
}
