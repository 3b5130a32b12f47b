import type { Random } from './random.js';

export interface FloatingFormat {
  precision: number;
  /** The least positive value is 2^minExponent, and finite values are below 2^overflowExponent. */
  minExponent: number;
  overflowExponent: number;
  narrow(value: number): number;
}

export const DOUBLE: FloatingFormat = { precision: 53, minExponent: -1074, overflowExponent: 1024, narrow: Number };
export const FLOAT: FloatingFormat = { precision: 24, minExponent: -149, overflowExponent: 128, narrow: Math.fround };

const scratch = new DataView(new ArrayBuffer(8));

export function twoTo(exponent: number): number {
  if (exponent < -1022) return twoTo(exponent + 1022) * twoTo(-1022);
  scratch.setUint32(0, Math.min(exponent + 1023, 2047) * 0x100000);
  scratch.setUint32(4, 0);
  return scratch.getFloat64(0);
}

/** Returns the value this many steps of its format further from zero. */
export function nudged(value: number, steps: number, format = DOUBLE): number {
  if (format === FLOAT) {
    scratch.setFloat32(0, value);
    scratch.setInt32(0, scratch.getInt32(0) + steps);
    return scratch.getFloat32(0);
  }
  scratch.setFloat64(0, value);
  scratch.setBigInt64(0, scratch.getBigInt64(0) + BigInt(steps));
  return scratch.getFloat64(0);
}

/** A positive value with a random significand, from 2^least up to 2^(greatest + 1). */
export function ofMagnitude(random: Random, least: number, greatest: number): number {
  return (1 + random.unit()) * twoTo(random.between(least, greatest));
}

/** An amount with a few decimals, often ending in the 5 that makes a decimal tie. */
function everyday(random: Random): number {
  return Number(`${random.text(random.between(1, 6))}.${random.text(random.between(0, 3))}${random.pick(['', '5'])}`);
}

export function floating(random: Random, format: FloatingFormat): number {
  const { precision, minExponent, overflowExponent } = format;
  const near = (value: number): number => nudged(value, random.between(-2, 2), format);
  const tens = Math.ceil(-minExponent * 0.302);
  const size = random.oneOf(
    () => ofMagnitude(random, minExponent, overflowExponent - 1),
    () => ofMagnitude(random, minExponent, overflowExponent - 1),
    () => ofMagnitude(random, -12, 30),
    () => ofMagnitude(random, 20, 70),
    () => ofMagnitude(random, minExponent, minExponent + precision),
    () => everyday(random),
    () => random.between(0, 200) / 2,
    () => near(Math.floor(ofMagnitude(random, 0, precision)) + 0.5),
    () => near(twoTo(random.between(minExponent, overflowExponent))),
    () => near(twoTo(random.pick([0, 7, 8, 15, 16, 23, 24, 31, 32, 52, 53, 63, 64]))),
    () => near(Number(`${random.between(1, 99)}e${random.between(-tens, tens)}`)),
    () => random.between(1, 4096) * twoTo(random.between(-40, 80)),
  );
  return format.narrow(random.sign() * size);
}

export function floatingEdges(format: FloatingFormat): Record<string, number> {
  return {
    zero: 0,
    'negative zero': -0,
    one: 1,
    negative: -2.5,
    NaN: NaN,
    infinity: Infinity,
    'negative infinity': -Infinity,
    greatest: nudged(Infinity, -1, format),
    'least positive': twoTo(format.minExponent),
  };
}
