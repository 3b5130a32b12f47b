// The mixing functions of SplitMix (Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators", 2014),
// on pairs of 32-bit words, since a bigint would cost many times as much.
import { bitCount } from '@java-numerics/java-integer';
import type { int } from '@java-numerics/java-lang';

/** The high and the low word of the value being mixed. Each function here leaves its result in it. */
export const mixed = /* @__PURE__ */ new Int32Array(2);

/** z ^= z >>> shift, for a shift from 1 to 63. */
function fold(shift: int): void {
  const high = mixed[0];
  if (shift >= 32) {
    mixed[1] ^= high >>> (shift - 32);
  } else {
    mixed[1] ^= (mixed[1] >>> shift) | (high << (32 - shift));
    mixed[0] = high ^ (high >>> shift);
  }
}

/** z *= the factor with these words. */
function multiply(factorHigh: int, factorLow: int): void {
  const low = mixed[1];
  const product = Math.imul(low, factorLow);
  // The double product is within 2^11 of the exact one, so without its low word it rounds to the high word.
  const carry = (((low >>> 0) * (factorLow >>> 0) - (product >>> 0)) / 0x100000000 + 0.5) | 0;
  mixed[0] = Math.imul(mixed[0], factorLow) + Math.imul(low, factorHigh) + carry;
  mixed[1] = product;
}

/** Mixes a seed into a `long`, by Stafford's variant 13 of the MurmurHash3 finalizer. */
export function mixLong(): void {
  fold(30);
  multiply(0xbf58476d, 0x1ce4e5b9);
  fold(27);
  multiply(0x94d049bb, 0x133111eb);
  fold(31);
}

/** Mixes a seed into an `int`, the high word, by Stafford's variant 4. */
export function mixInt(): void {
  fold(33);
  multiply(0x62a9d9ed, 0x799705f5);
  fold(28);
  multiply(0xcb24d0a5, 0xc88c35b3);
}

/** Mixes a seed into an odd step, by the finalizer itself. If its bits change too seldom, every other is flipped. */
export function mixStep(): void {
  fold(33);
  multiply(0xff51afd7, 0xed558ccd);
  fold(33);
  multiply(0xc4ceb9fe, 0x1a85ec53);
  fold(33);
  const high = mixed[0];
  const low = mixed[1] | 1;
  const changes = bitCount(high ^ (high >>> 1)) + bitCount(low ^ ((low >>> 1) | (high << 31)));
  const flips = changes < 24 ? 0xaaaaaaaa : 0;
  mixed[0] = high ^ flips;
  mixed[1] = low ^ flips;
}
