// Numbers that are hard to format.
import { DOUBLE, floating, nudged } from '../../inputs/floating.js';
import { integer } from '../../inputs/integers.js';
import type { Random } from '../../inputs/random.js';

/** Runs of nines carry, and runs of zeros make ties. */
export function digits(random: Random, most: number): string {
  return random.text(random.between(1, most), random.pick(['0123456789', '0123456789', '099995', '00005']));
}

export function hardDouble(random: Random): number {
  const magnitude = random.oneOf(
    () => Math.abs(floating(random, DOUBLE)),
    () => random.between(0, 999_999) / 1000,
    () => random.between(0, 2000) / (1 << random.between(0, 11)),
    () => Number(`${digits(random, 6)}5e-${random.between(0, 8)}`),
    () => Number(`${digits(random, 17)}5e${random.between(-12, 6)}`),
    () => Number(`${digits(random, 17)}e${random.between(-30, 20)}`),
    () => Number(`${digits(random, 2)}e-${random.between(0, 9)}`),
  );
  return random.sign() * (random.chance(0.1) && magnitude > 0 ? nudged(magnitude, random.sign()) : magnitude);
}

export function hardLong(random: Random): bigint {
  return random.chance(0.3) ? integer(random, 64) : BigInt(random.sign()) * BigInt(digits(random, 18));
}

export function hardBigInteger(random: Random): bigint {
  return BigInt(random.sign()) * BigInt(digits(random, random.pick([8, 20, 40])));
}

export function hardBigDecimal(random: Random): string {
  return `${hardBigInteger(random)}e${random.chance(0.97) ? random.between(-16, 8) : random.between(-400, 400)}`;
}
