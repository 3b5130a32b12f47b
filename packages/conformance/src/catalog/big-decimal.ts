import { ROUNDING_MODES } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../inputs/by-type.js';
import { DOUBLE, FLOAT } from '../inputs/floating.js';
import { bigDecimal, magnitude, signed } from '../inputs/integers.js';
import type { Literal } from '../inputs/literal.js';
import { damaged, decimalText, floatingText } from '../inputs/number-texts.js';
import type { Random } from '../inputs/random.js';
import type { Recipe } from '../inputs/recipe.js';
import { EQUALS, type Rule } from './rule.js';

function parts(text: string): [unscaled: bigint, exponent: number] {
  const [unscaled, exponent] = text.split('e');
  return [BigInt(unscaled), Number(exponent)];
}

/** A value at, or near, a limit of the scale. */
function extreme(random: Random): string {
  const exponent = random.chance(0.5) ? 0x80000000 - random.between(0, 30) : random.between(1, 30) - 0x80000000;
  return `${parts(bigDecimal(random))[0]}e${exponent}`;
}

/** Two operands that are often equal in value, or of which one divides the other. */
function related(random: Random): [string, string] {
  const second = bigDecimal(random);
  const [unscaled, exponent] = parts(second);
  const zeros = random.between(0, 20);
  const first = random.oneOf(
    () => bigDecimal(random),
    () => bigDecimal(random),
    () =>
      `${unscaled * magnitude(random, 40) + random.pick([0n, 0n, unscaled / 2n])}e${exponent + random.between(-6, 6)}`,
    () => `${unscaled * 10n ** BigInt(zeros) * random.pick([1n, -1n]) + random.pick([0n, 0n, 1n])}e${exponent - zeros}`,
  );
  return [first, second];
}

/** Hundreds of digits, or of places, where estimates of size stand in for powers of ten. */
function wide(random: Random, type: string): Literal {
  const places = random.between(-300, 300);
  if (type === 'MathContext') return `${random.pick([0, 5, 120, 1100])}/${random.pick(ROUNDING_MODES)}`;
  if (type !== 'BigDecimal') return type === 'int' ? places : anyValue(random, type);
  return `${signed(random, magnitude(random, random.pick([20, 500, 3300])))}e${places}`;
}

/** Any arguments, with an int no larger than a scale that Java can reach quickly. */
function moderate(random: Random, types: readonly string[]): Literal[] {
  if (random.chance(0.03)) return types.map((type) => wide(random, type));
  const values = types.map((type) =>
    type === 'int' ? random.between(-random.pick([2, 25]), random.pick([6, 40])) : anyValue(random, type),
  );
  return types[1] === 'BigDecimal' && random.chance(0.8) ? [...related(random), ...values.slice(2)] : values;
}

/** For members that need no digits for an extreme scale. */
function withExtremes(random: Random, types: readonly string[]): Literal[] {
  const values = moderate(random, types);
  return random.chance(0.15)
    ? values.map((value, index) => (types[index] === 'BigDecimal' && random.chance(0.7) ? extreme(random) : value))
    : values;
}

/** For rounded arithmetic, which needs no digits for an extreme scale unless its context is exact. */
function roundedWithExtremes(random: Random, types: readonly string[]): Literal[] {
  if (types.at(-1) !== 'MathContext') return moderate(random, types);
  const values = withExtremes(random, types);
  return String(values.at(-1)).startsWith('0/') ? moderate(random, types) : values;
}

const inEveryMode = (...args: Literal[]): Literal[][] => ROUNDING_MODES.map((mode) => [...args, mode]);

/** Java's ints for the modes, and one beyond each end. */
const INT_MODES = [-1, ...ROUNDING_MODES.keys(), ROUNDING_MODES.length];

/** For a member whose last parameter is such an int. `rounding` gives the other arguments that round a value to units. */
function withIntMode(rounding: (value: string) => Literal[]): Recipe {
  const values = ['2.5', '-2.5', '1.5', '1.6', '1.0'];
  return {
    chosen: {
      'each int for a mode': values.flatMap((value) => INT_MODES.map((mode) => [...rounding(value), mode])),
      'a bad mode beside a bad divisor or a zero': [
        ['0', '0', 8],
        ['1', '0', 2, 8],
      ],
    },
    generate: (random, types) => [...moderate(random, types.slice(0, -1)), random.pick(INT_MODES)],
    withoutEdges: true,
    count: 100,
  };
}

function square(random: Random): string {
  const [unscaled, exponent] = parts(bigDecimal(random));
  const zeros = random.between(0, 5);
  return `${unscaled * unscaled * 10n ** BigInt(zeros) + random.pick([0n, 0n, 1n, -1n])}e${2 * exponent - zeros}`;
}

/** A decimal at or near a tie between two floats or doubles. */
function nearFloatingTie(random: Random): string {
  for (;;) {
    const text = floatingText(random, random.pick([DOUBLE, FLOAT]));
    if (/^-?\d+(\.\d*)?(e-?\d{1,4})?$/i.test(text)) return text;
  }
}

const TEXTS: Recipe['chosen'] = {
  'no message': ['', 'e', '1e', '1e+'],
  malformed: ['.', '-', 'e1', '1..', ' 1', '1x', '1ex', '1e+-1', '123456789012345678x', 'NaN', '0x10'],
  'the limits of the scale': ['1e2147483648', '1e2147483649', '1e-2147483647', '1e-2147483648', '0.1e2147483649'],
  'long exponents': ['1e00000000000001', '1e9999999999', '1e99999999999'],
  'digits of other scripts': ['\u0661.\u0662e\u0663'],
  'no negative zero': ['-0', '-0.00', '-0e5'],
};

export const BIG_DECIMAL: Rule[] = [
  [
    /^new\(String/,
    {
      chosen: TEXTS,
      generate: (random, types) => [decimalText(random), ...moderate(random, types.slice(1))],
      count: 800,
    },
  ],
  [/^(new|valueOf)\(double/, { chosen: { 'not what it looks like': [0.1, 1.005, 100, 1e7, 1e23, 2e23] } }],
  [/^(new|valueOf)\(/, {}],
  [/^setScale\(int,int/, withIntMode((tie) => [tie, 0])],
  [/^divide\(BigDecimal,int,int/, withIntMode((tie) => [tie, '1', 0])],
  [/^divide\(BigDecimal,int\)/, withIntMode((tie) => [tie.replace('.', ''), '10'])],
  [
    /^setScale/,
    {
      chosen: {
        ties: [...inEveryMode('2.5', 0), ...inEveryMode('-2.5', 0), ...inEveryMode('1.5', 0)],
        'the double nearest to 1.005': [['1.00499999999999989341858963598497211933135986328125', 2, 'HALF_UP']],
        'far below the unit': [...inEveryMode('1e-500', 2), ['1e-999999999', 0, 'UP']],
        'the difference of the scales is no int': [
          ['1e-2147483647', -5, 'UP'],
          ['1e5', 0x7fffffff, 'UP'],
        ],
        'zero takes any scale': [
          ['0', 0x7fffffff],
          ['0e-2147483647', -0x80000000],
        ],
      },
      generate: moderate,
      withoutEdges: true,
      count: 500,
    },
  ],
  [
    /^divide\(BigDecimal,int/,
    {
      chosen: {
        ties: inEveryMode('1', '8', 2),
        'Java lets the scales wrap': [
          ['-10e-5', '8e2147483647', 4, 'HALF_DOWN'],
          ['37e2147483648', '1000e3', 8, 'DOWN'],
        ],
        'Java builds a power of ten that it does not need': [
          ['0e3', '-3e2147483627', 2, 'FLOOR'],
          ['5e12', '0e5', 2147483634, 'UP'],
        ],
      },
      generate: moderate,
      withoutEdges: true,
      count: 600,
    },
  ],
  [
    /^(movePoint|pow)/,
    {
      generate: (random, types) =>
        moderate(random, types).map((value, index) => (index === 1 ? Number(value) % 14 : value)),
      withoutEdges: true,
      count: 300,
    },
  ],
  [
    /^divide\(/,
    {
      chosen: {
        'does not terminate': [['1', '3']],
        'keeps the preferred scale': [
          ['1.00', '2'],
          ['1e3', '1e1'],
          ['1', '32'],
        ],
        'terminates, but past the scale that Java tries': [['78e-2147483633', '12e11']],
      },
      generate: roundedWithExtremes,
      count: 600,
    },
  ],
  [
    /^(add|subtract)/,
    {
      chosen: {
        'two negatives past 2^53': [['-60000000.00000001', '-40000000.00000002']],
        'a far smaller term still rounds': ROUNDING_MODES.flatMap((mode) => [
          ['1e999999999', '1', `5/${mode}`],
          ['1', '-1e-999999999', `5/${mode}`],
        ]),
      },
      generate: roundedWithExtremes,
      count: 400,
    },
  ],
  [
    /^sqrt/,
    {
      chosen: {
        'stripping the zeros overflows the scale': [['409600000000e2147483648', '16/UNNECESSARY']],
        'the context goes unused': [
          ['0', null],
          ['-1', null],
        ],
      },
      generate: (random) => [
        random.chance(0.5) ? square(random) : bigDecimal(random).replace(/^-(?!1)/, ''),
        anyValue(random, 'MathContext'),
      ],
      count: 800,
    },
  ],
  [
    /^(float|double)Value/,
    {
      generate: (random) => [
        random.oneOf(
          () => nearFloatingTie(random),
          () => nearFloatingTie(random),
          () => bigDecimal(random),
          () => extreme(random),
        ),
      ],
      count: 400,
    },
  ],
  [/^(toPlainString|toBigInteger|divide|remainder)/, { generate: moderate, count: 300 }],
  [/^scaleByPowerOfTen/, { generate: withExtremes }],
  EQUALS,
  [/\(/, { generate: withExtremes, count: 200 }],
];

export const MATH_CONTEXT: Rule[] = [
  [
    /^new\(String/,
    {
      generate(random) {
        const text = `precision=${random.pick(['', '', '+', '-', '0'])}${magnitude(random, 32)} roundingMode=${random.pick(ROUNDING_MODES)}`;
        return [random.chance(0.4) ? damaged(random, text) : text];
      },
    },
  ],
  EQUALS,
];

export const ROUNDING_MODE: Rule[] = [
  [/^valueOf\(int/, { chosen: { 'each int for a mode': INT_MODES }, count: 12 }],
  [
    /^valueOf/,
    { chosen: { 'every mode': ROUNDING_MODES, 'case matters': ['half_up'], 'no mode': ['values'] }, count: 20 },
  ],
];

/** Patterns of signatures, by the reason that they have no vectors. */
export const BIGNUM_WITHOUT_VECTORS: Record<string, RegExp> = {
  'not ported: takes a char[]': /^java\.math\..*\(.*char\[\].*\)/,
  'ported as the name of the mode, where Java has an int': /BigDecimal\.ROUND_/,
};
