import { anyArguments, anyValue } from '../inputs/by-type.js';
import { DOUBLE, FLOAT, floating, nudged, ofMagnitude, twoTo } from '../inputs/floating.js';
import { integer } from '../inputs/integers.js';
import type { Random } from '../inputs/random.js';
import type { Recipe } from '../inputs/recipe.js';
import type { Rule } from './rule.js';

type Maker = (random: Random) => number;

const LN2 = 0.6931471805599453;

/** Within a few ulps, or a few million. */
function near(random: Random, value: number): number {
  return nudged(value, random.between(-1, 1) * random.between(0, twoTo(random.pick([1, 2, random.between(0, 45)]))));
}

/** Mixes an ordinary range with tiny, huge and subnormal values, and with the function's own delicate points. */
function argument(ordinary: Maker, ...delicate: Maker[]): Recipe['generate'] {
  return (random) => [
    random.sign() *
      random.oneOf(
        () => ordinary(random),
        () => ordinary(random),
        () => ofMagnitude(random, -60, 10),
        () => floating(random, DOUBLE),
        () => near(random, random.pick(delicate)(random)),
      ),
  ];
}

const anyOf =
  (...points: number[]): Maker =>
  (random) =>
    random.pick(points);

const angle = argument(
  (random) => random.unit() * random.pick([1, 10, 1000]),
  (random) => (random.between(1, 70) * Math.PI) / 2,
  (random) => (Math.floor(ofMagnitude(random, 0, 40)) * Math.PI) / 4,
  (random) => ofMagnitude(random, 18, 1023),
  anyOf(0.3, 0.6744, 0.78125, twoTo(-27), twoTo(-28), twoTo(19) * (Math.PI / 2), twoTo(20)),
);

const exponent = argument(
  (random) => random.unit() * random.pick([1, 25, 750]),
  (random) => (random.between(1, 130) * LN2) / 2,
  anyOf(
    709.782712893384,
    710.4758600739439,
    745.1332191019411,
    708.3964185322641,
    22,
    19.06,
    1,
    0.25,
    1 / 128,
    twoTo(-27),
    twoTo(-28),
    twoTo(-54),
  ),
);

const unitRange = argument((random) => random.unit(), anyOf(1, 1, 0.5, 0.975, twoTo(-27), twoTo(-57)));

function positive(generate: Recipe['generate']): Recipe['generate'] {
  return (random, types) =>
    (generate?.(random, types) ?? []).map((value) => (random.chance(0.97) ? Math.abs(Number(value)) : value));
}

const logarithm = positive(
  argument(
    (random) => random.unit() * random.pick([2, 1000]),
    anyOf(1),
    (random) => random.pick([1, Math.SQRT2, 1.38, 1.42]) * twoTo(random.between(-1074, 1023)),
    (random) => Number(`1e${random.between(-30, 30)}`),
  ),
);

/** Where fdlibm's pow changes its method, and where the result leaves the range. */
function atThreshold(random: Random): number[] {
  const twos = random.sign() * random.between(1, 9);
  return random.oneOf(
    () => [near(random, Math.sqrt(random.pick([1.5, 3])) * twoTo(twos)), random.unit() * 200 - 100],
    () => [1 + random.sign() * ofMagnitude(random, -40, -23), random.sign() * near(random, twoTo(31))],
    () => [near(random, twoTo(twos)), near(random, random.pick([0.5, -0.5, 1.5, 1024, -1022, -1074, -1075]) / twos)],
  );
}

function baseAndPower(random: Random): number[] {
  const sized = (twos: number): number[] => [
    ofMagnitude(random, twos, twos),
    (random.unit() * 2200 - 1100) / (twos + 0.5),
  ];
  const closeness = random.between(1, 52);
  const root = 2 * random.between(1, 1000) + 1;
  return random.oneOf(
    () => [random.unit() * 10, random.unit() * 40 - 20],
    () => [random.unit() * 10, random.unit() * 40 - 20],
    () => sized(random.between(-1074, 1023)),
    () => sized(random.between(-4, 4)),
    () => [
      1 + random.sign() * ofMagnitude(random, -closeness, -closeness),
      random.sign() * ofMagnitude(random, closeness - 5, closeness + 9),
    ],
    () => [random.between(-40, 40) / random.pick([1, 2, 10]), random.between(-60, 60)],
    () => [root * root * twoTo(2 * random.between(-200, 200)), random.between(-3, 13) / 2],
    () => [floating(random, DOUBLE), floating(random, DOUBLE)],
    () => atThreshold(random),
  );
}

function twoSides(random: Random): number[] {
  const twos = random.pick([0, 0, random.between(-1074, 1023), -1040, -500, 500]);
  const spread = random.pick([1, 1, 5, 70]);
  const side = (): number => random.sign() * ofMagnitude(random, twos - spread, Math.min(twos + spread, 1023));
  if (random.chance(0.15)) return [floating(random, DOUBLE), floating(random, DOUBLE)];
  const first = side();
  return [first, random.chance(0.2) ? near(random, first * random.pick([1, -1, 2, 0.5, twoTo(60)])) : side()];
}

const POWERS = {
  'engines differ': [
    [10, 308],
    [10, -308],
    [10, 22],
  ],
  'a tie between two doubles': [
    [10, 23],
    [3, 34],
    [2, -1075],
    [134217727, 2],
    [81, 8.5],
  ],
  'not as in C': [
    [1, NaN],
    [-1, Infinity],
  ],
  'a base beside 1, to an infinite power': [nudged(1, -1), nudged(1, 1)].flatMap((base) =>
    [Infinity, -Infinity].map((power) => [base, power]),
  ),
  'signs of zero and infinity': [
    [-0, 3],
    [-0, -3],
    [-0, 0.5],
    [-Infinity, 3],
    [-Infinity, -3],
    [-Infinity, 0.5],
    [-8, 1 / 3],
  ],
};

const NINE: Rule[] = [
  [
    /^(sin|cos|tan)\(/,
    {
      chosen: {
        'the closest to a multiple of pi/2': [5.319372648326541e255],
        'huge angles': [1e22, 1e300],
        'pi and its half': [Math.PI, Math.PI / 2],
      },
      generate: angle,
    },
  ],
  [/^(exp|tanh)\(/, { generate: exponent }],
  [/^log(10)?\(/, { generate: logarithm }],
  [/^pow\(/, { chosen: POWERS, generate: baseAndPower }],
  [
    /^cbrt/,
    {
      generate: argument(
        (random) => random.unit() * 1000,
        (random) => Number(BigInt(random.between(1, 200_000)) ** 3n),
      ),
    },
  ],
];

const OTHER_NINE: Rule[] = [
  [/^(asin|acos)/, { generate: unitRange }],
  [
    /^atan\(/,
    {
      generate: argument(
        (random) => random.unit() * 4,
        anyOf(7 / 16, 11 / 16, 19 / 16, 39 / 16, 1, twoTo(66), twoTo(-29)),
      ),
    },
  ],
  [/^(sinh|cosh|expm1)/, { generate: exponent }],
  [
    /^log1p/,
    {
      generate: argument(
        (random) => random.unit() * random.pick([1, 10]),
        (random) => random.pick([1, Math.SQRT2]) * twoTo(random.between(1, 60)) - 1,
        anyOf(1, 0.5, 0.75, Math.SQRT2 - 1, 1 - Math.SQRT1_2, twoTo(-29), twoTo(-54)),
      ),
    },
  ],
  [/^(atan2|hypot)/, { chosen: { 'one side is subnormal': [[2e-307, 4.8e-314]] }, generate: twoSides }],
];

/** An addend that nearly cancels the product, or that makes the sum a tie. */
function fmaArguments(random: Random, [type]: readonly string[]): number[] {
  const format = type === 'float' ? FLOAT : DOUBLE;
  const short = (): number =>
    (2 * random.between(1, twoTo(format.precision >> 1)) + 1) * twoTo(random.between(-20, 20));
  const [a, b] = random.list(
    2,
    random.pick([() => floating(random, format), () => Number(anyValue(random, type, 0.3)), short]),
  );
  const c = random.oneOf(
    () => Number(anyValue(random, type, 0.3)),
    () => -nudged(a * b, random.between(-2, 2), format),
    () => a * b * random.sign() * twoTo(random.between(-120, 60)),
  );
  return [a, b, c];
}

const SIGNED_VALUES = [NaN, -0, 0, -2.5, 2.5, -Infinity, Infinity];

const EXACT: Rule[] = [
  [
    /^m(in|ax)\((double|float)/,
    { chosen: { 'every pairing': SIGNED_VALUES.flatMap((a) => SIGNED_VALUES.map((b) => [a, b])) } },
  ],
  [
    /^(round|rint)/,
    {
      chosen: {
        ties: [0.5, -0.5, 1.5, 2.5, -2.5],
        'adding a half would round up': [0.49999999999999994, 4503599627370497, 8388609],
      },
      count: 200,
    },
  ],
  [/^fma/, { chosen: { 'the error of a product': [[0.1, 10, -1]] }, generate: fmaArguments, count: 500 }],
  [
    /^scalb/,
    {
      generate: (random, [type]) => [
        anyValue(random, type),
        random.between(-1, 1) * random.between(0, random.pick([60, 300, 2300])),
      ],
      count: 200,
    },
  ],
  [
    /^IEEEremainder/,
    {
      generate(random, types) {
        const divisor = floating(random, DOUBLE);
        return random.chance(0.5)
          ? anyArguments(random, types)
          : [nudged((divisor * random.between(-9, 9)) / 2, random.between(-1, 1)), divisor];
      },
      count: 300,
    },
  ],
  [
    /PowExact|^powExact/,
    {
      generate: (random, [type]) => [
        random.chance(0.7) ? integer(random, random.pick([4, 8, 16])) : anyValue(random, type),
        random.between(-1, random.pick([4, 20, 70])),
      ],
      count: 200,
    },
  ],
];

function withRecipe(rules: Rule[], extra: Recipe): Rule[] {
  return rules.map(([members, recipe]) => [members, { ...recipe, ...extra }]);
}

export const MATH: Rule[] = [
  ...withRecipe(NINE, { count: 1000, allowsUlp: true }),
  ...withRecipe(OTHER_NINE, { count: 300 }),
  ...EXACT,
];
export const STRICT_MATH: Rule[] = [...withRecipe([...NINE, ...OTHER_NINE], { count: 1200 }), ...EXACT];
