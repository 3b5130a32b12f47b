// Loops as ports have them, where one operator feeds the next and an optimiser sees them all at once.
import {
  intAdd,
  intDivide,
  intMultiply,
  intNegate,
  intRemainder,
  intSubtract,
  intUnsignedShiftRight,
  longAdd,
  longDivide,
  longMultiply,
  longNegate,
  longRemainder,
  longShiftLeft,
  longShiftRight,
  longSubtract,
  longUnsignedShiftRight,
} from '@java-numerics/java-lang';
import { splitMix as fixedSplitMix } from '../bench/methods/fixed.js';

const STEPS = 10_000;

function splitMix(): bigint {
  let [seed, sum] = [42n, 0n];
  for (let i = 0; i < STEPS; i++) {
    seed = longAdd(seed, 0x9e3779b97f4a7c15n);
    let mixed = longMultiply(seed ^ longUnsignedShiftRight(seed, 30), 0xbf58476d1ce4e5b9n);
    mixed = longMultiply(mixed ^ longUnsignedShiftRight(mixed, 27), 0x94d049bb133111ebn);
    sum = longAdd(sum, mixed ^ longUnsignedShiftRight(mixed, 31));
  }
  return sum;
}

/** The same, with the engine's own operations that `eslint --fix` writes. */
function splitMixAsFixed(): bigint {
  return fixedSplitMix(42n, STEPS);
}

function murmur(): number {
  const rotated = (value: number, count: number): number => (value << count) | intUnsignedShiftRight(value, -count);
  let hash = 42;
  for (let i = 0; i < STEPS; i++) {
    hash ^= intMultiply(rotated(intMultiply(i, 0xcc9e2d51), 15), 0x1b873593);
    hash = intAdd(intMultiply(rotated(hash, 13), 5), 0xe6546b64);
  }
  return hash;
}

function everyIntOperator(): number {
  let state = 42;
  for (let i = 0; i < STEPS; i++) {
    const divisor = intUnsignedShiftRight(state, i) | 1;
    const mixed = intAdd(intMultiply(state, 0x9e3779b9), i);
    state = intSubtract(intNegate(mixed), intDivide(mixed, divisor));
    state ^= intRemainder(mixed, divisor) ^ intUnsignedShiftRight(mixed, 15);
  }
  return state;
}

function everyLongOperator(): bigint {
  let state = 42n;
  for (let i = 0; i < STEPS; i++) {
    const divisor = longUnsignedShiftRight(state, i) | 1n;
    const mixed = longAdd(longMultiply(state, 0x9e3779b97f4a7c15n), longShiftLeft(divisor, -i));
    state = longSubtract(longNegate(mixed), longDivide(mixed, divisor)) ^ longRemainder(mixed, divisor);
    state ^= longShiftRight(mixed, i + 7) ^ longShiftLeft(mixed, 13) ^ longShiftRight(mixed, 40);
  }
  return state;
}

/** Each loop, and what MixingLoops.java prints for it. */
export const MIXING_LOOPS: [loop: () => unknown, expected: unknown][] = [
  [splitMix, 7049686290499412614n],
  [splitMixAsFixed, 7049686290499412614n],
  [murmur, 447770281],
  [everyIntOperator, -2017731749],
  [everyLongOperator, -213966809148001106n],
];
