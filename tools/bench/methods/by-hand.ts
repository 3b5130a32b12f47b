// The methods of pasted.txt, as a JavaScript programmer who wants speed would write them, with no library.
const { fround, imul } = Math;

export function exponential(x: number): number {
  let sum = fround(2.5052108e-8);
  sum = fround(fround(sum * x) + fround(2.7557319e-7));
  sum = fround(fround(sum * x) + fround(2.7557319e-6));
  sum = fround(fround(sum * x) + fround(2.4801587e-5));
  sum = fround(fround(sum * x) + fround(1.984127e-4));
  sum = fround(fround(sum * x) + fround(0.0013888889));
  sum = fround(fround(sum * x) + fround(0.008333334));
  sum = fround(fround(sum * x) + fround(0.041666668));
  sum = fround(fround(sum * x) + fround(0.16666667));
  sum = fround(fround(sum * x) + 0.5);
  sum = fround(fround(sum * x) + 1);
  return fround(fround(sum * x) + 1);
}

const [PRIME_1, PRIME_2, PRIME_3, PRIME_4, PRIME_5] = Int32Array.of(
  0x9e3779b1,
  0x85ebca77,
  0xc2b2ae3d,
  0x27d4eb2f,
  0x165667b1,
);

function rotated(value: number, count: number): number {
  return (value << count) | (value >>> (32 - count));
}

function wordAt(data: Int8Array, at: number): number {
  return (data[at] & 0xff) | ((data[at + 1] & 0xff) << 8) | ((data[at + 2] & 0xff) << 16) | (data[at + 3] << 24);
}

export function xxHash(data: Int8Array, seed: number): number {
  let at = 0;
  let hash = (seed + PRIME_5) | 0;
  if (data.length >= 16) {
    let a = (seed + PRIME_1 + PRIME_2) | 0;
    let b = (seed + PRIME_2) | 0;
    let c = seed;
    let d = (seed - PRIME_1) | 0;
    for (; at <= data.length - 16; at += 16) {
      a = imul(rotated((a + imul(wordAt(data, at), PRIME_2)) | 0, 13), PRIME_1);
      b = imul(rotated((b + imul(wordAt(data, at + 4), PRIME_2)) | 0, 13), PRIME_1);
      c = imul(rotated((c + imul(wordAt(data, at + 8), PRIME_2)) | 0, 13), PRIME_1);
      d = imul(rotated((d + imul(wordAt(data, at + 12), PRIME_2)) | 0, 13), PRIME_1);
    }
    hash = (rotated(a, 1) + rotated(b, 7) + rotated(c, 12) + rotated(d, 18)) | 0;
  }
  hash = (hash + data.length) | 0;
  for (; at <= data.length - 4; at += 4)
    hash = imul(rotated((hash + imul(wordAt(data, at), PRIME_3)) | 0, 17), PRIME_4);
  for (; at < data.length; at++) hash = imul(rotated((hash + imul(data[at] & 0xff, PRIME_5)) | 0, 11), PRIME_1);
  hash = imul(hash ^ (hash >>> 15), PRIME_2);
  hash = imul(hash ^ (hash >>> 13), PRIME_3);
  return hash ^ (hash >>> 16);
}

export function splitMix(seed: bigint, count: number): bigint {
  let sum = 0n;
  for (let i = 0; i < count; i++) {
    seed = BigInt.asUintN(64, seed + 0x9e3779b97f4a7c15n);
    let z = BigInt.asUintN(64, (seed ^ (seed >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    sum = BigInt.asUintN(64, sum + (z ^ (z >> 31n)));
  }
  return BigInt.asIntN(64, sum);
}

/** Its `nextDouble` has doubles in the place of Java's longs, which is exact for 52 bits. */
export class Twister {
  private readonly state = new Int32Array(624);
  private used = 624;

  constructor(seed: number) {
    this.state[0] = seed;
    for (let i = 1; i < 624; i++) this.state[i] = imul(1812433253, this.state[i - 1] ^ (this.state[i - 1] >>> 30)) + i;
  }

  nextDouble(): number {
    return (this.next(26) * 0x4000000 + this.next(26)) * Number.EPSILON;
  }

  private next(bits: number): number {
    if (this.used >= 624) this.twist();
    let y = this.state[this.used++];
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return (y ^ (y >>> 18)) >>> (32 - bits);
  }

  private twist(): void {
    for (let i = 0; i < 624; i++) {
      const y = (this.state[i] & 0x80000000) | (this.state[(i + 1) % 624] & 0x7fffffff);
      this.state[i] = this.state[(i + 397) % 624] ^ (y >>> 1) ^ (-(y & 1) & 0x9908b0df);
    }
    this.used = 0;
  }
}
