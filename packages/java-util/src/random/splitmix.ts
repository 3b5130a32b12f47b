// The mixing functions of SplitMix (Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators", 2014).
// Those behind every draw work on a high and a low 32-bit word, since a bigint would cost many times as much.
import { bitCount } from '@java-numerics/java-integer/long';
import { longMultiply, longUnsignedShiftRight, type int, type long } from '@java-numerics/java-lang';

/** Where `mixLong` leaves the high and the low word of its result. */
export const mixed = /* @__PURE__ */ new Int32Array(2);

/** Returns the high word of a 64-bit product. The low one is `Math.imul(low, factorLow)`. */
function productHigh(high: int, low: int, factorHigh: int, factorLow: int): int {
  // The double product is within 2^11 of the exact one, so without its low word it rounds to the carry.
  const carry = ((low >>> 0) * (factorLow >>> 0) - (Math.imul(low, factorLow) >>> 0)) / 0x100000000 + 0.5;
  return (Math.imul(high, factorLow) + Math.imul(low, factorHigh) + (carry | 0)) | 0;
}

/** Returns the low word of z ^ (z >>> shift), for a shift below 32. */
function foldedLow(high: int, low: int, shift: int): int {
  return low ^ (low >>> shift) ^ (high << (32 - shift));
}

/** Mixes a seed into a `long`, by Stafford's variant 13 of the MurmurHash3 finalizer. Its shifts are 30, 27 and 31. */
export function mixLong(high: int, low: int): void {
  low = foldedLow(high, low, 30);
  high = productHigh(high ^ (high >>> 30), low, 0xbf58476d, 0x1ce4e5b9);
  low = foldedLow(high, Math.imul(low, 0x1ce4e5b9), 27);
  high = productHigh(high ^ (high >>> 27), low, 0x94d049bb, 0x133111eb);
  mixed[0] = high ^ (high >>> 31);
  mixed[1] = foldedLow(high, Math.imul(low, 0x133111eb), 31);
}

/** Mixes a seed into an `int`: the high word of Stafford's variant 4. Its shifts are 33 and 28. */
export function mixInt(high: int, low: int): int {
  low ^= high >>> 1;
  high = productHigh(high, low, 0x62a9d9ed, 0x799705f5);
  low = foldedLow(high, Math.imul(low, 0x799705f5), 28);
  return productHigh(high ^ (high >>> 28), low, 0xcb24d0a5, 0xc88c35b3);
}

/** Mixes a seed into an odd step, by the finalizer itself. If its bits change too seldom, every other is flipped. */
export function mixStep(seed: long): long {
  const fold = (value: long, shift: int): long => value ^ longUnsignedShiftRight(value, shift);
  const once = longMultiply(fold(seed, 33), 0xff51afd7ed558ccdn);
  const step = fold(longMultiply(fold(once, 33), 0xc4ceb9fe1a85ec53n), 33) | 1n;
  return bitCount(fold(step, 1)) < 24 ? BigInt.asIntN(64, step ^ 0xaaaaaaaaaaaaaaaan) : step;
}
