// Two algorithms that ports are full of, with the operators and as a JavaScript programmer would write them.
import {
  intAdd,
  intMultiply,
  intUnsignedShiftRight,
  longAdd,
  longMultiply,
  longUnsignedShiftRight,
} from '@java-numerics/java-lang';
import { type Contest, timer } from './contest.js';
import { numbers } from './data.js';

const COUNT = 20_000;

/** Sums MurmurHash3 of each int, with the sum so far as its seed. */
function murmur(keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = intMultiply(keys[i], 0xcc9e2d51);
    let hash = sum ^ intMultiply((key << 15) | intUnsignedShiftRight(key, 17), 0x1b873593);
    hash = intAdd(intMultiply((hash << 13) | intUnsignedShiftRight(hash, 19), 5), 0xe6546b64) ^ 4;
    hash = intMultiply(hash ^ intUnsignedShiftRight(hash, 16), 0x85ebca6b);
    hash = intMultiply(hash ^ intUnsignedShiftRight(hash, 13), 0xc2b2ae35);
    sum = intAdd(sum, hash ^ intUnsignedShiftRight(hash, 16));
  }
  return sum;
}

function murmurByHand(keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = Math.imul(keys[i], 0xcc9e2d51);
    let hash = sum ^ Math.imul((key << 15) | (key >>> 17), 0x1b873593);
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + 0xe6546b64) ^ 4;
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    sum = (sum + (hash ^ (hash >>> 16))) | 0;
  }
  return sum;
}

/** Sums the first outputs of SplitMix64. */
function splitMix(count: number): bigint {
  let sum = 0n;
  for (let i = 0, state = 0n; i < count; i++) {
    state = longAdd(state, 0x9e3779b97f4a7c15n);
    let z = longMultiply(state ^ longUnsignedShiftRight(state, 30), 0xbf58476d1ce4e5b9n);
    z = longMultiply(z ^ longUnsignedShiftRight(z, 27), 0x94d049bb133111ebn);
    sum = longAdd(sum, z ^ longUnsignedShiftRight(z, 31));
  }
  return sum;
}

function splitMixByHand(count: number): bigint {
  let sum = 0n;
  for (let i = 0, state = 0n; i < count; i++) {
    state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n);
    let z = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    sum = BigInt.asUintN(64, sum + (z ^ (z >> 31n)));
  }
  return BigInt.asIntN(64, sum);
}

function contest(work: string, peer: string, target: number, ours: () => unknown, byHand: () => unknown): Contest {
  if (ours() !== byHand()) throw new Error(`${work}: the two sides compute different values`);
  return { work, peer, target, headline: true, ours: timer(ours, COUNT), peers: [timer(byHand, COUNT)] };
}

export function operatorContests(): Contest[] {
  const keys = Int32Array.from(numbers('keys', (random) => random.int32(), COUNT));
  return [
    contest(
      'int operators, MurmurHash3',
      'Math.imul by hand',
      1.2,
      () => murmur(keys),
      () => murmurByHand(keys),
    ),
    contest(
      'long operators, SplitMix64',
      'BigInt.asUintN by hand',
      5,
      () => splitMix(COUNT),
      () => splitMixByHand(COUNT),
    ),
  ];
}
