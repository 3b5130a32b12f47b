import { Random, SplittableRandom } from '@java-numerics/java-util';
import JavaRandom from 'java-random';
import { type Contest, each, type Timer } from './contest.js';

const CALLS = new Int32Array(50_000);
const SEED = 42;

const calling = (generator: object, call: string): Timer => each(CALLS, `generator.${call}`, { generator });

function besideMath(label: string, generator: object, call: string): Contest {
  return {
    work: `${label}.${call}`,
    peer: 'Math.random',
    target: 3,
    ours: calling(generator, call),
    peers: [calling(Math, 'random()')],
  };
}

function besidePort(call: string): Contest {
  return {
    work: `Random.${call}`,
    peer: 'java-random',
    target: 1,
    ours: calling(new Random(SEED), call),
    peers: [calling(new JavaRandom(SEED), call)],
  };
}

export function randomContests(): Contest[] {
  const calls = ['nextInt()', 'nextInt(100)', 'nextDouble()'];
  return [
    ...calls.map((call) => ({ ...besideMath('Random', new Random(SEED), call), headline: call === 'nextDouble()' })),
    ...calls.map(besidePort),
    ...calls.map((call) => besideMath('SplittableRandom', new SplittableRandom(SEED), call)),
  ];
}
