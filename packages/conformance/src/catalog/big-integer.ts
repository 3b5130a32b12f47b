import type { Operation } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../inputs/by-type.js';
import { bigInteger, magnitude, signed } from '../inputs/integers.js';
import type { Literal } from '../inputs/literal.js';
import { anyRadix } from '../inputs/number-texts.js';
import type { Random } from '../inputs/random.js';
import { type CatalogRecipe, EQUALS, type Rule, textAndRadix } from './rule.js';
import type { Script } from './script.js';

function fromBytes(random: Random, types: readonly string[]): Literal[] {
  const bytes = random.list(random.between(0, 12), () =>
    random.pick([0, 0, -1, random.between(-128, 127), random.between(-128, 127)]),
  );
  const offset = random.between(0, bytes.length);
  const slip = (): number => (random.chance(0.06) ? random.between(-2, 2) : 0);
  const range = types.length > 2 ? [offset + slip(), random.between(0, bytes.length - offset) + slip()] : [];
  return [
    ...(types[0] === 'int' ? [random.pick([-1, -1, 1, 1, 0, 2])] : []),
    random.chance(0.02) ? null : bytes,
    ...range,
  ];
}

/** Mostly of everyday size, and now and then long enough for the recursive algorithms. */
function sometimesLong(random: Random): bigint {
  return random.chance(0.03) ? signed(random, random.bits(random.between(1000, 6000))) : bigInteger(random);
}

/** Draws from a seeded generator, whose next int then shows that it was asked for just as much. */
function drawing(seed: bigint, bits: number, certainty = 100): (script: Script, operation: Operation) => void {
  return (script, operation) => {
    const generator = script.call('java.util.Random.new(long):java.util.Random', seed);
    script.call(operation, ...[bits, certainty].slice(0, operation.argumentTypes.length - 1), generator);
    script.call('java.util.Random#nextInt():int', generator);
  };
}

const FROM_GENERATOR: CatalogRecipe = {
  chosenSequences: {
    'too few bits': [-1, 0, 1].map((bits) => drawing(1n, bits)),
    'the least primes': [2, 3, 4, 6, 7].flatMap((bits) => [1n, 2n, 3n].map((seed) => drawing(seed << 20n, bits))),
    'the end of a byte or an int': [8, 9, 32, 33, 64, 65].map((bits) => drawing(1n, bits)),
    'the search, and the number of tests, change': [95, 100, 256, 512, 768, 1024].flatMap((bits) => [
      drawing(1n, bits - 1),
      drawing(1n, bits),
    ]),
  },
  sequence(script, random, operation) {
    const bits = random.between(2, random.pick([8, 70, 130]));
    drawing(BigInt.asIntN(64, random.bits(64)), bits, random.pick([-1, 0, 1, 2, 3, 20, 0x7fffffff]))(script, operation);
  },
  count: 60,
};

const PSEUDOPRIMES = [
  561n,
  2047n,
  1373653n,
  3215031751n,
  3825123056546413051n,
  318665857834031151167461n,
  1194649n,
  12327121n,
];
const LUCAS_PSEUDOPRIMES = [5459n, 5777n, 10877n, 161027n, 176399n, 189419n];

export const BIG_INTEGER: Rule[] = [
  [
    /^new\(String/,
    {
      chosen: {
        signs: ['+', '-', '--1', '1-', '+-1', '-0', '+7'],
        'the message quotes one group of digits': [
          '12345678901x',
          'x2345678901',
          '000x',
          '0x10',
          ['123456789abcdefg', 16],
        ],
      },
      generate: textAndRadix(200),
      count: 500,
    },
  ],
  [/java\.util\.Random\)/, FROM_GENERATOR],
  [/^new\(/, { generate: fromBytes, count: 200 }],
  [/^toString\(int/, { generate: (random) => [bigInteger(random), anyRadix(random)] }],
  [
    /^pow/,
    {
      chosen: {
        'a huge exponent needs no digits': [
          [1, 0x7fffffff],
          [-1, 0x7fffffff],
          [0, 0x7fffffff],
        ],
        'zero to the zero': [[0, 0]],
      },
      generate: (random) => [signed(random, magnitude(random, 40)), random.between(-1, 12)],
      withoutEdges: true,
    },
  ],
  [
    /^(shift|(test|set|clear|flip)Bit)/,
    {
      chosen: {
        zero: [
          [0, 0],
          [0, 100],
          [0, -1],
        ],
        'minus one': [
          [-1, 0],
          [-1, 100],
        ],
      },
      generate: (random) => [bigInteger(random), random.between(random.pick([-300, -1, 0]), 300)],
      withoutEdges: true,
    },
  ],
  [
    /^isProbablePrime/,
    {
      chosen: {
        'fools a strong test to base 2': PSEUDOPRIMES.map((n) => [n, 100]),
        'fools a strong Lucas test': LUCAS_PSEUDOPRIMES.map((n) => [n, 100]),
        'Mersenne numbers': [61n, 67n, 89n, 127n, 257n, 521n].map((n) => [(1n << n) - 1n, 100]),
        'no certainty': [
          [4, 0],
          [4, -1],
        ],
      },
      // With a low certainty, Java's own answer is random.
      generate: (random) => [bigInteger(random) | random.pick([1n, 1n, 0n]), random.pick([100, 100, 200, 0])],
      withoutEdges: true,
      count: 300,
    },
  ],
  [
    /^(gcd|modInverse)/,
    {
      generate(random) {
        const common = random.chance(0.4) ? bigInteger(random) : 1n;
        const size = random.chance(0.02) ? random.between(2000, 7000) : 0;
        return random.list(
          2,
          () => common * (size > 0 ? random.bits(size) : random.pick([1n, 1n, -1n]) * magnitude(random, 128)),
        );
      },
    },
  ],
  [
    /^sqrt/,
    {
      generate: (random) => [
        random.chance(0.5) ? sometimesLong(random) : sometimesLong(random) ** 2n + BigInt(random.between(-1, 1)),
      ],
    },
  ],
  [
    /^(float|double)Value/,
    {
      generate(random) {
        const tie =
          (random.bits(random.pick([25, 54])) | 1n) << BigInt(random.pick([0, 0, 90, 960]) + random.between(0, 20));
        return [
          random.chance(0.3) ? anyValue(random, 'BigInteger') : signed(random, tie + BigInt(random.between(-1, 1))),
        ];
      },
    },
  ],
  EQUALS,
];
