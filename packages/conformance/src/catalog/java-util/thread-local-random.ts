// This generator has no seed, so a case is one whose answer is certain: a range of one value, or a refusal.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { DOUBLE, FLOAT, floating, nudged } from '../../inputs/floating.js';
import { integer } from '../../inputs/integers.js';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import type { Argument, Script, Value } from '../script.js';

const CLASS = 'java.util.concurrent.ThreadLocalRandom';

/** The members that have no call with a certain answer. */
export const ALWAYS_RANDOM = /ThreadLocalRandom#(next(?!Bytes)\w+|ints|longs|doubles)\(\)/;

const current = (script: Script): Value => script.call(`${CLASS}.current():${CLASS}`);

/** An origin, and a bound that is the very next value, or else is not above it. */
function certainRange(random: Random, type: string): Argument[] {
  const isValid = random.chance(0.6);
  if (type === 'int' || type === 'long') {
    const bits = type === 'int' ? 32 : 64;
    const [low, high] = [integer(random, bits), integer(random, bits)].sort((a, b) => (a < b ? -1 : 1));
    return isValid ? [low, BigInt.asIntN(bits, low + 1n)] : [high, low];
  }
  const format = type === 'float' ? FLOAT : DOUBLE;
  const origin = format.narrow(floating(random, format)) || 1;
  if (!isValid) return [origin, random.pick([origin, NaN, Infinity, -Infinity])];
  return [origin, nudged(origin, Math.sign(origin), format)];
}

function certainBound(random: Random, type: string): Argument {
  if (type === 'int' || type === 'long') return random.pick([1, 0, -random.between(1, 0x7fffffff)]);
  const least = nudged(0, 1, type === 'float' ? FLOAT : DOUBLE);
  return random.pick([least, 0, -0, -random.unit(), NaN, Infinity]);
}

function certainArguments(random: Random, { name, argumentTypes: [, ...types] }: Operation): Argument[] {
  if (types.length === 0) return [];
  if (name === 'setSeed') return [integer(random, 64)];
  if (name === 'nextBytes') return [random.pick([[], [0, 0], null])];
  if (name === 'nextGaussian') return [floating(random, DOUBLE) || 1, random.pick([0, -0, NaN, -1 - random.unit()])];
  if (name === 'equiDoubles') {
    const hasLeft = random.chance(0.5);
    return [...certainRange(random, 'double'), hasLeft, !hasLeft && random.chance(0.5)];
  }
  if (types.length === 2) return certainRange(random, types[0]);
  if (types.length === 3) return [random.between(-1, 3), ...certainRange(random, types[1])];
  return [name.startsWith('next') ? certainBound(random, types[0]) : random.between(-2, 0)];
}

export const THREAD_LOCAL_RANDOM: Rule[] = [
  [
    /^(current|from)\(/,
    {
      count: 1,
      sequence(script, _, operation) {
        const generator = script.call(operation, ...operation.argumentTypes.map(() => current(script)));
        script.call('java.util.Random#nextInt(int,int):int', generator, 7, 8);
        script.call('java.util.Random#setSeed(long):void', generator, 1);
      },
    },
  ],
  [
    /./,
    {
      count: 8,
      sequence(script, random, operation) {
        const result = script.call(operation, current(script), ...certainArguments(random, operation));
        const element = /\.(Int|Long|Double)Stream$/.exec(result.type)?.[1].toLowerCase();
        if (element) script.take(`${element}[]`, result, 4);
      },
    },
  ],
];
