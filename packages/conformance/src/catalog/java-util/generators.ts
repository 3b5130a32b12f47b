// A case makes a generator, calls the member twice, and then draws once more to show the state that it left.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../../inputs/by-type.js';
import { DOUBLE, FLOAT, floating, nudged, twoTo } from '../../inputs/floating.js';
import { integer } from '../../inputs/integers.js';
import type { Random } from '../../inputs/random.js';
import type { CatalogRecipe, Rule } from '../rule.js';
import { type Argument, type Script, typed, type Value } from '../script.js';

const LCG = 'java.util.Random';
const SPLITTABLE = 'java.util.SplittableRandom';

type Writer = (script: Script, operation: Operation) => void;

const seeded = (script: Script, className: string, seed: bigint): Value =>
  script.call(`${className}.new(long):${className}`, seed);
const drawLong = (script: Script, generator: Value): Value =>
  script.call(`${generator.type}#nextLong():long`, generator);
const drawGaussian = (script: Script, generator: Value): Value =>
  script.call(`${LCG}#nextGaussian():double`, generator);

/** One end of a range. The integers are often so large that a draw is rejected, or that a width overflows. */
function anyEnd(random: Random, type: string): number | bigint {
  if (type === 'int' || type === 'long') return integer(random, type === 'int' ? 32 : 64);
  const format = type === 'float' ? FLOAT : DOUBLE;
  return format.narrow(
    random.oneOf(
      () => anyValue(random, type, 0.3) as number,
      () => floating(random, format),
      () => random.sign() * nudged(twoTo(random.between(0, 1)), random.between(-2, 2), format),
      () => random.sign() * (1 + random.unit()) * twoTo(format.overflowExponent - 1),
    ),
  );
}

/** A bound, or an origin and a bound. Most are valid. */
function anyEnds(random: Random, types: readonly string[]): (number | bigint)[] {
  const ends = types.map((type) => anyEnd(random, type));
  if (random.chance(0.15)) return ends;
  if (ends.length !== 1) return ends.sort((a, b) => (a < b ? -1 : 1));
  const [bound] = ends;
  return [bound >= 0 ? bound : typeof bound === 'bigint' ? ~bound : -bound];
}

function anyParameters(script: Script, random: Random, { name, argumentTypes: [, ...types] }: Operation): Argument[] {
  if (name === 'nextBytes')
    return [
      script.value(
        'byte[]',
        random.list(random.between(0, 18), () => 0),
      ),
    ];
  if (name === 'equiDoubles') return [...anyEnds(random, ['double', 'double']), random.chance(0.5), random.chance(0.5)];
  const size = (): number => random.between(-1, 5);
  if (/^(split|rngs)/.test(name)) {
    const source = (): Value | null => (random.chance(0.1) ? null : seeded(script, SPLITTABLE, integer(random, 64)));
    return types.map((type) => (type === 'long' ? size() : source()));
  }
  const isSized = /^(ints|longs|doubles)$/.test(name) && types.length % 2 === 1;
  return isSized ? [size(), ...anyEnds(random, types.slice(1))] : anyEnds(random, types);
}

/** Calls a method, and then makes the calls that show what it gave. */
function callAndRead(script: Script, operation: Operation, generator: Value, args: Argument[]): void {
  const result = script.call(operation, generator, ...args);
  const element = /\.(Int|Long|Double)Stream$/.exec(result.type)?.[1].toLowerCase();
  if (element) script.take(`${element}[]`, result, 4);
  else if (operation.name === 'nextBytes' && args[0] !== null) script.show(args[0] as Value);
  else if (operation.name === 'split') drawLong(script, result);
  else if (result.type.endsWith('.Stream')) {
    const children = script.take(`List<${SPLITTABLE}>`, result, 2);
    if (typeof args[0] !== 'number' || args[0] > 0) {
      drawLong(script, script.call(`item:${SPLITTABLE}`, children, typed('Integer', 0)));
    }
  }
}

function writeCase(script: Script, operation: Operation, seed: bigint, parameters: () => Argument[]): void {
  const generator = seeded(script, operation.className, seed);
  const times = operation.name.startsWith('next') ? 2 : 1;
  for (let time = 0; time < times; time++) callAndRead(script, operation, generator, parameters());
  drawLong(script, generator);
}

/** Each is `name(types)` of the overload that it is for, then the arguments. */
function calls(...cases: [member: string, ...args: Argument[]][]): Writer[] {
  return cases.map(([member, ...args]) => (script, operation) => {
    if (operation.member === member) writeCase(script, operation, 5n, () => args);
  });
}

const EQUI = 'equiDoubles(double,double,boolean,boolean)';
const MAX = Number.MAX_VALUE;

const CHOSEN: Record<string, Writer[]> = {
  'a power of two': calls(
    ['nextInt(int)', 1],
    ['nextInt(int)', 16],
    ['nextInt(int,int)', 0, 16],
    ['nextLong(long)', 16],
  ),
  'half of all draws are rejected': calls(
    ['nextInt(int)', 0x40000001],
    ['nextInt(int,int)', 0, 0x40000001],
    ['nextLong(long)', (1n << 62n) + 1n],
  ),
  'the width is at or past the greatest value': calls(
    ['nextInt(int,int)', 0, 0x7fffffff],
    ['nextInt(int,int)', -0x80000000, 0],
    ['nextInt(int,int)', -2, 0x7fffffff],
    ['nextLong(long,long)', 0, (1n << 63n) - 1n],
    ['nextLong(long,long)', -(1n << 63n), 0],
    ['nextLong(long,long)', -(1n << 63n), 1],
    ['nextFloat(float,float)', -3e38, 3e38],
    ['nextDouble(double,double)', -MAX, MAX],
    [EQUI, -MAX, MAX, true, true],
  ),
  'rounding reaches the bound': calls(
    ['nextDouble(double)', 5e-324],
    ['nextFloat(float)', 1e-45],
    ['nextDouble(double,double)', -5e-324, 0],
    ['nextDouble(double,double)', 1, nudged(1, 1)],
    ['nextFloat(float,float)', nudged(-1, 1, FLOAT), -1],
  ),
  'an empty range': calls(
    ['nextInt(int)', 0],
    ['nextLong(long)', 0],
    ['nextDouble(double)', 0],
    ['nextInt(int,int)', 3, 3],
    [EQUI, 1, 1, true, false],
    [EQUI, 1, nudged(1, 1), false, false],
  ),
  'an end is not finite': calls(
    ['nextDouble(double)', Infinity],
    ['nextFloat(float)', 1e39],
    ['nextDouble(double,double)', -Infinity, 0],
    ['nextDouble(double,double)', 0, Infinity],
    ['doubles(double,double)', NaN, 1],
    [EQUI, 0, Infinity, true, false],
  ),
  'the size is checked before the range': calls(['ints(long,int,int)', -1, 1, 1], ['ints(long,int,int)', 0, 1, 1]),
  'one value': calls([EQUI, 2, 2, true, true], [EQUI, -0, 0, true, true]),
  'an end is far smaller than the spacing': calls(
    [EQUI, 5e-324, 1e300, true, true],
    [EQUI, -1e300, -5e-324, true, true],
  ),
  'an excluded end sets the spacing': calls(
    [EQUI, nudged(-2, 1), -1, false, true],
    [EQUI, 1, nudged(2, 1), true, false],
  ),
  'no array': calls(['nextBytes(byte[])', null]),
};

const METHOD: CatalogRecipe = {
  count: 14,
  chosenSequences: CHOSEN,
  sequence: (script, random, operation) =>
    writeCase(script, operation, integer(random, 64), () => anyParameters(script, random, operation)),
};

const SHARED: Rule[] = [
  [
    /^new\(long/,
    {
      count: 40,
      sequence: (script, random, operation) => drawLong(script, script.call(operation, integer(random, 64))),
    },
  ],
  [/^isDeprecated/, { ...METHOD, count: 1 }],
  [/^(ints|longs|doubles|splits|rngs)\((long)?\)/, { ...METHOD, count: 7 }],
  [/^(next(Int|Long|Float|Double)\(\w|equiDoubles)/, { ...METHOD, count: 30 }],
  [/./, METHOD],
];

export const RANDOM: Rule[] = [
  [
    /^(new\(\)|setSeed)/,
    {
      count: 12,
      // Only a new seed makes an unseeded generator's values known. It also forgets the second Gaussian value.
      sequence(script, random, { name }) {
        const generator =
          name === 'new' ? script.call(`${LCG}.new():${LCG}`) : seeded(script, LCG, integer(random, 64));
        if (name === 'setSeed') drawGaussian(script, generator);
        script.call(`${LCG}#setSeed(long):void`, generator, integer(random, 64));
        drawGaussian(script, generator);
      },
    },
  ],
  [
    /^nextGaussian/,
    {
      count: 60,
      // The second value of a pair outlasts other draws.
      sequence(script, random) {
        const generator = seeded(script, LCG, integer(random, 64));
        for (const draw of [drawGaussian, drawLong, drawGaussian, drawGaussian]) draw(script, generator);
      },
    },
  ],
  [
    /^from/,
    {
      count: 12,
      chosenSequences: { 'no generator': [(script, operation) => script.call(operation, null)] },
      sequence(script, random, operation) {
        const source = seeded(script, random.pick([LCG, SPLITTABLE, SPLITTABLE]), integer(random, 64));
        const wrapper = script.call(operation, source);
        script.call(`${LCG}#nextInt(int):int`, wrapper, random.pick([10, 16]));
        script.call(`${LCG}#nextDouble():double`, wrapper);
        script.call(`${LCG}#nextBoolean():boolean`, wrapper);
        script.call(`${LCG}#setSeed(long):void`, wrapper, 1);
        drawLong(script, source);
      },
    },
  ],
  ...SHARED,
];

export const SPLITTABLE_RANDOM: Rule[] = [
  [
    /^new\(\)/,
    {
      count: 1,
      // An unseeded generator's value is known only in a range of one.
      sequence: (script, _, operation) =>
        script.call(`${SPLITTABLE}#nextInt(int,int):int`, script.call(operation), 7, 8),
    },
  ],
  [
    /^split\(\)/,
    {
      ...METHOD,
      count: 40,
      chosenSequences: {
        "the new step's bits change 23 times, which is too few, or 25": [87n, 19n].map(
          (seed) => (script, operation) => writeCase(script, operation, seed, () => []),
        ),
      },
    },
  ],
  ...SHARED,
];

export const SHUFFLE: Rule[] = [
  [
    /^shuffle\([^,]*$/,
    {
      count: 3,
      // Without a generator, the order is known only if the elements are equal.
      sequence(script, random, operation) {
        const list = script.value(
          'List<String>',
          random.list(random.between(0, 4), () => 'a'),
        );
        script.call(operation, list);
        script.show(list);
      },
    },
  ],
  [
    /^shuffle/,
    {
      count: 30,
      chosenSequences: {
        'no list': [(script, operation) => script.call(operation, null, seeded(script, LCG, 1n))],
        'the generator is needed from two elements on': [1, 2].map(
          (length) => (script, operation) =>
            script.call(operation, script.value('List<String>', ['a', 'b'].slice(0, length)), null),
        ),
      },
      sequence(script, random, operation) {
        const kind = operation.argumentTypes[1] === LCG ? LCG : random.pick([LCG, SPLITTABLE]);
        const generator = seeded(script, kind, integer(random, 64));
        const list = script.value('List<String>', [...'abcdefghijklmnopqrstuvwxyz'.slice(0, random.between(0, 26))]);
        script.call(operation, list, generator);
        script.show(list);
        drawLong(script, generator);
      },
    },
  ],
];
