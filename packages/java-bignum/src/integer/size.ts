// How long a bigint is. JavaScript does not say, and printing it to find out takes a dozen times as long as adding.
import { bitLength as printedBitLength } from '@java-numerics/java-lang/internal';

export const LOG10_2 = 0.3010299956639812;

const SHORT_BITS = 3000n;
const SHORT_MAX = (1n << SHORT_BITS) - 1n;
const SHORT_MIN = -SHORT_MAX;

/** Whether a value is so short that any engine holds it, and the plain way to measure it is quick. */
export function isShort(value: bigint): boolean {
  return value <= SHORT_MAX && value >= SHORT_MIN;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** A right shift costs as much as its result is long, so this search copies the magnitude at most once in all. */
export function bitLength(magnitude: bigint): number {
  if (magnitude <= 0xffffffffn) return 32 - Math.clz32(Number(magnitude));
  if (magnitude <= SHORT_MAX) return printedBitLength(magnitude);
  let dropped = 0;
  for (let step = 1 << 30; step >= 64; step >>= 1) {
    const rest = magnitude >> BigInt(step);
    if (rest === 0n) continue;
    magnitude = rest;
    dropped += step;
  }
  return dropped + printedBitLength(magnitude);
}

/** Returns a cheap lower bound of log10 |value|, off by less than 0.31. It is negative for 0. */
export function log10Floor(value: bigint): number {
  return (bitLength(abs(value)) - 1) * LOG10_2;
}

const smallPowers: bigint[] = [];

export function tenTo(exponent: number): bigint {
  if (exponent < 128) return (smallPowers[exponent] ??= 10n ** BigInt(exponent));
  return (5n ** BigInt(exponent)) << BigInt(exponent);
}

/** Returns log10 of a long magnitude to within 1e-8. Each squaring of its leading bits shows one bit of their log2. */
function closeLog10(magnitude: bigint): number {
  let log2 = bitLength(magnitude) - 1;
  let leading = Number(magnitude >> BigInt(log2 - 40)) / 0x10000000000;
  for (let bit = 0.5; bit > 1e-8; bit /= 2) {
    leading *= leading;
    if (leading < 2) continue;
    leading /= 2;
    log2 += bit;
  }
  return log2 * LOG10_2;
}

/** Returns the number of decimal digits. Only a long value that is all but a power of ten has that power built. */
export function digitCount(value: bigint): number {
  const magnitude = abs(value);
  if (isShort(value)) return String(magnitude).length;
  const log = closeLog10(magnitude);
  const nearest = Math.round(log);
  const reachesNearest = Math.abs(log - nearest) > 1e-7 ? log > nearest : magnitude >= tenTo(nearest);
  return reachesNearest ? nearest + 1 : nearest;
}

/**
 * Makes a measure of a long value take constant time from its second use. The answers are kept beside the object that
 * owns the value and not in it, so that object may be frozen, and equal ones stay deep-equal.
 */
export function remembered(measure: (value: bigint) => number): (value: bigint, owner: object) => number {
  const answers = new WeakMap<object, number>();
  return (value, owner) => {
    if (isShort(value)) return measure(value);
    const answer = answers.get(owner) ?? measure(value);
    answers.set(owner, answer);
    return answer;
  };
}
