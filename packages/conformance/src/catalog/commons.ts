import { anyArguments, anyValue } from '../inputs/by-type.js';
import { bigDecimal } from '../inputs/integers.js';
import type { Literal } from '../inputs/literal.js';
import { commonsText, damaged, integerText } from '../inputs/number-texts.js';
import type { Random } from '../inputs/random.js';
import type { Rule } from './rule.js';

const TEXTS = {
  'the class depends on the text': [
    '010',
    '+0xF',
    '0x80000000',
    '-0x80000000',
    '0x8000000000000000',
    '1l',
    '1.5',
    '1.23456789',
    '1e400',
    '2147483648',
  ],
  'a plus before a prefix': ['+050', '+0x10', '+#10', '+1L', '+0777777777777777777777777'],
  zeros: ['.0', '0.', '0f', '0.0d', '-0.0', '0e1', '0.1e-400', '0.0e0', '1e-50d', '0e99999999999'],
  'octal and its traps': ['08', '09.5', '010L', '09L', '00', '0e1', '08f'],
  suffixes: ['1234.5ff', '1.5L', '1e1L', 'L', 'f', '0x1L', '0xFFFFFFFFFFFFFFFFL', '1e400f', '1.f'],
  signs: ['-', '+', '--1', '-+1', '0x-1', '--1.5', '-0x'],
  'both exponent letters': ['eE.', '1eE', '1e1E1', '1.1eE1', 'e.E'],
  blanks: [' ', '\t', '\u2003', '\u00a0', '\u0000', ' 1', '1 ', ' 1.5', ' 1.5f', ' 0.0f', ' 0x1p1f'],
  'a digit beyond 16 bits': ['\ud835\udfce', '1\ud835\udfce', '\ud835\udfceL', '-\ud835\udfceL', '\ud835', '\udfce'],
  'the predicates disagree': [
    '1e5',
    '1.',
    '.5',
    '-.5',
    '.',
    '1f',
    'NaN',
    'Infinity',
    '+1',
    '\u0661\u0662',
    '\u0661.\u0662',
    '0x1.8p1',
  ],
};

function withText(text: (random: Random) => string): (random: Random, types: readonly string[]) => Literal[] {
  return (random, types) => [text(random), ...anyArguments(random, types.slice(1))];
}

/** Its texts are too short for an exponent past the limit on digits. */
function toScale(random: Random, [type, ...rest]: readonly string[]): Literal[] {
  const text = (): string =>
    random.chance(0.3) ? damaged(random, random.text(3) + '.' + random.text(2)) : bigDecimal(random);
  const value =
    type !== 'String' ? anyValue(random, type, 0.1) : random.chance(0.9) ? text() : random.pick([null, '', ' ', 'NaN']);
  return rest.length === 0 ? [value] : [value, random.between(-3, 8), anyValue(random, 'RoundingMode', 0.5)];
}

const ZEROS_AND_NAN = [NaN, -0, 0, 1.2];
const TRIPLES = ZEROS_AND_NAN.flatMap((a) => ZEROS_AND_NAN.flatMap((b) => ZEROS_AND_NAN.map((c) => [a, b, c])));

export const COMMONS: Rule[] = [
  [/^createNumber/, { chosen: TEXTS, generate: withText(commonsText), count: 2500 }],
  [/^(is|create)/, { chosen: TEXTS, generate: withText(commonsText), count: 400 }],
  [/^toScaledBigDecimal/, { generate: toScale, withoutEdges: true, count: 200 }],
  [/^to(Float|Double)\(String/, { generate: withText(commonsText), count: 150 }],
  [/\(String/, { generate: withText((random) => integerText(random, random.pick([8, 16, 32, 64]))), count: 150 }],
  [
    /^m(in|ax)\((double|float)\[/,
    {
      chosen: {
        'NaN and zeros in every place': TRIPLES.map((triple) => [triple]),
        'two zeros': [[[0, -0]], [[-0, 0]]],
      },
      count: 60,
    },
  ],
  [/^m(in|ax)\((double|float),/, { chosen: { 'NaN and zeros in every place': TRIPLES } }],
];
