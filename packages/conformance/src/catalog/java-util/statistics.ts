import type { Operation } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../../inputs/by-type.js';
import { ofMagnitude } from '../../inputs/floating.js';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import type { Script, Value } from '../script.js';

const CLASS = 'java.util.DoubleSummaryStatistics';
const CONSUMER = 'java.util.function.DoubleConsumer';
const FIGURES = ['getCount():long', 'getSum():double', 'getMin():double', 'getMax():double', 'getAverage():double'];
const MAX = Number.MAX_VALUE;

const LISTS: Record<string, number[][]> = {
  'no values': [[]],
  'plain addition gives another sum': [
    [0.1, 0.2, 0.3],
    [1e16, 1, 1, 1],
  ],
  infinities: [
    [Infinity, 1],
    [1, -Infinity, -Infinity],
    [Infinity, -Infinity],
  ],
  'the sum overflows': [
    [MAX, MAX, -MAX],
    [MAX, 6e291, 6e291],
    [-MAX, -MAX, Infinity],
  ],
  'signed zeros': [[-0], [0, -0]],
  NaN: [[1, NaN, 2]],
};

/** Values of one kind, so that their rounding errors matter. */
function anyValues(random: Random): number[] {
  const make = random.pick([
    () => random.between(1, 9999) / 100,
    () => random.sign() * ofMagnitude(random, 0, 8),
    () => random.sign() * ofMagnitude(random, 0, 60),
    () => random.sign() * ofMagnitude(random, 1021, 1023),
    () => anyValue(random, 'double', 0.5) as number,
  ]);
  return random.list(random.between(1, 5), make);
}

function recorded(script: Script, values: number[]): Value {
  const statistics = script.call(`${CLASS}.new():${CLASS}`);
  for (const value of values) script.call(`${CLASS}#accept(double):void`, statistics, value);
  return statistics;
}

function observeFigures(script: Script, statistics: Value): void {
  for (const figure of FIGURES) script.observe(`${CLASS}#${figure}`, statistics);
}

function writeReading(script: Script, operation: Operation, values: number[]): void {
  if (/^(new|accept)$/.test(operation.name)) {
    if (values.length > 0 || operation.name === 'new') observeFigures(script, recorded(script, values));
  } else script.call(operation, recorded(script, values));
}

const chosenSequences = Object.fromEntries(
  Object.entries(LISTS).map(([reason, lists]) => [
    reason,
    lists.map((values) => (script: Script, operation: Operation) => writeReading(script, operation, values)),
  ]),
);

const figuresCase =
  (...figures: (number | bigint)[]) =>
  (script: Script, operation: Operation): void => {
    const statistics = script.call(operation, ...figures);
    observeFigures(script, statistics);
    script.call(`${CLASS}#accept(double):void`, statistics, 0.1);
    observeFigures(script, statistics);
  };

export const STATISTICS: Rule[] = [
  [
    /^new\(long/,
    {
      count: 12,
      chosenSequences: {
        'a negative count': [figuresCase(-1, 0, 0, 0)],
        'a count of 0 ignores the rest': [figuresCase(0, 2, 1, NaN)],
        'the least is above the greatest': [figuresCase(1, 2, 1, NaN)],
        'all or none may be NaN': [
          figuresCase(1, NaN, NaN, NaN),
          figuresCase(1, NaN, 1, 0),
          figuresCase(2, -Infinity, Infinity, NaN),
        ],
        'the count wraps': [figuresCase((1n << 63n) - 1n, 1, 1, 1)],
        'an infinite sum': [figuresCase(1, 1, Infinity, Infinity)],
      },
      sequence(script, random, operation) {
        const [min, max, sum] = random.list(3, () => anyValue(random, 'double', 0.2) as number);
        figuresCase(random.bits(random.pick([3, 63])), Math.min(min, max), max, sum)(script, operation);
      },
    },
  ],
  [
    /^combine/,
    {
      count: 40,
      chosenSequences: { 'no other': [(script, operation) => script.call(operation, recorded(script, []), null)] },
      sequence(script, random, operation) {
        const values = anyValues(random);
        const statistics = recorded(script, values);
        const others = random.chance(0.7) ? values.map((value) => value * (random.unit() - 0.5)) : anyValues(random);
        script.call(operation, statistics, random.chance(0.2) ? statistics : recorded(script, others));
        observeFigures(script, statistics);
      },
    },
  ],
  [
    /^andThen/,
    {
      count: 2,
      chosenSequences: { 'no consumer': [(script, operation) => script.call(operation, recorded(script, []), null)] },
      sequence(script, random, operation) {
        const both = [recorded(script, []), recorded(script, [1])];
        script.call(`${CONSUMER}#accept(double):void`, script.call(operation, ...both), random.unit());
        for (const statistics of both) observeFigures(script, statistics);
      },
    },
  ],
  ...(
    [
      [/^new/, 0],
      [/^(getSum|accept)/, 30],
      [/./, 8],
    ] as const
  ).map(([members, count]): Rule => [
    members,
    {
      count,
      chosenSequences,
      sequence: (script, random, operation) => writeReading(script, operation, anyValues(random)),
    },
  ]),
];
