// Whole methods as ports have them. fixed.ts is what `eslint --fix` and Prettier make of pasted.txt, and a test keeps it so.

import { Integer } from '@java-numerics/java-integer';
import { asDouble, type double, type float, type int, type long } from '@java-numerics/java-lang';

const f32 = Math.fround;

/** Approximates e^x for a small x, in 11 steps of Horner's rule. */
export function exponential(x: float): float {
  let sum: float = f32(2.5052108e-8);
  sum = f32(f32(sum * x) + f32(2.7557319e-7));
  sum = f32(f32(sum * x) + f32(2.7557319e-6));
  sum = f32(f32(sum * x) + f32(2.4801587e-5));
  sum = f32(f32(sum * x) + f32(1.984127e-4));
  sum = f32(f32(sum * x) + f32(0.0013888889));
  sum = f32(f32(sum * x) + f32(0.008333334));
  sum = f32(f32(sum * x) + f32(0.041666668));
  sum = f32(f32(sum * x) + f32(0.16666667));
  sum = f32(f32(sum * x) + f32(0.5));
  sum = f32(f32(sum * x) + 1);
  return f32(f32(sum * x) + 1);
}

const PRIME_1: int = 0x9e3779b1 | 0;
const PRIME_2: int = 0x85ebca77 | 0;
const PRIME_3: int = 0xc2b2ae3d | 0;
const PRIME_4: int = 0x27d4eb2f;
const PRIME_5: int = 0x165667b1;

function wordAt(data: Int8Array, at: int): int {
  return (data[at] & 0xff) | ((data[at + 1] & 0xff) << 8) | ((data[at + 2] & 0xff) << 16) | (data[at + 3] << 24);
}

/** XXHash32. */
export function xxHash(data: Int8Array, seed: int): int {
  let at: int = 0;
  let hash: int = (seed + PRIME_5) | 0;
  if (data.length >= 16) {
    let a: int = (seed + PRIME_1 + PRIME_2) | 0;
    let b: int = (seed + PRIME_2) | 0;
    let c: int = seed;
    let d: int = (seed - PRIME_1) | 0;
    for (; at <= data.length - 16; at += 16) {
      a = Math.imul(Integer.rotateLeft((a + Math.imul(wordAt(data, at), PRIME_2)) | 0, 13), PRIME_1);
      b = Math.imul(Integer.rotateLeft((b + Math.imul(wordAt(data, at + 4), PRIME_2)) | 0, 13), PRIME_1);
      c = Math.imul(Integer.rotateLeft((c + Math.imul(wordAt(data, at + 8), PRIME_2)) | 0, 13), PRIME_1);
      d = Math.imul(Integer.rotateLeft((d + Math.imul(wordAt(data, at + 12), PRIME_2)) | 0, 13), PRIME_1);
    }
    hash =
      (Integer.rotateLeft(a, 1) + Integer.rotateLeft(b, 7) + Integer.rotateLeft(c, 12) + Integer.rotateLeft(d, 18)) | 0;
  }
  hash = (hash + data.length) | 0;
  for (; at <= data.length - 4; at += 4)
    hash = Math.imul(Integer.rotateLeft((hash + Math.imul(wordAt(data, at), PRIME_3)) | 0, 17), PRIME_4);
  for (; at < data.length; at++)
    hash = Math.imul(Integer.rotateLeft((hash + (data[at] & 0xff) * PRIME_5) | 0, 11), PRIME_1);
  hash ^= hash >>> 15;
  hash = Math.imul(hash, PRIME_2);
  hash ^= hash >>> 13;
  hash = Math.imul(hash, PRIME_3);
  return hash ^ (hash >>> 16);
}

/** Sums the first outputs of SplitMix64. */
export function splitMix(seed: long, count: int): long {
  let sum: long = 0n;
  for (let i: int = 0; i < count; i++) {
    seed = BigInt.asIntN(64, seed + 0x9e3779b97f4a7c15n);
    let z: long = seed;
    z = BigInt.asIntN(64, (z ^ (BigInt.asUintN(64, z) >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asIntN(64, (z ^ (BigInt.asUintN(64, z) >> 27n)) * 0x94d049bb133111ebn);
    z = BigInt.asIntN(64, z ^ (BigInt.asUintN(64, z) >> 31n));
    sum = BigInt.asIntN(64, sum + z);
  }
  return sum;
}

/** MT19937. */
export class Twister {
  private readonly state = new Int32Array(624);
  private used: int = 624;

  constructor(seed: int) {
    this.state[0] = seed;
    for (let i: int = 1; i < 624; i++)
      this.state[i] = Math.imul(1812433253, this.state[i - 1] ^ (this.state[i - 1] >>> 30)) + i;
  }

  nextDouble(): double {
    const high: long = BigInt(this.next(26)) << 26n;
    return asDouble(high | BigInt(this.next(26))) * 2.220446049250313e-16; /* 2 ** -52 */
  }

  private next(bits: int): int {
    if (this.used >= 624) this.twist();
    let y: int = this.state[this.used++];
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return ((y ^ (y >>> 18)) >>> (32 - bits)) | 0;
  }

  private twist(): void {
    for (let i: int = 0; i < 624; i++) {
      const y: int = (this.state[i] & 0x80000000) | (this.state[(i + 1) % 624] & 0x7fffffff);
      this.state[i] = this.state[(i + 397) % 624] ^ (y >>> 1) ^ (-(y & 1) & 0x9908b0df);
    }
    this.used = 0;
  }
}
