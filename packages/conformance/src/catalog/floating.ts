import { DOUBLE, FLOAT, type FloatingFormat, nudged, twoTo } from '../inputs/floating.js';
import { floatingText } from '../inputs/number-texts.js';
import { EQUALS, type Rule } from './rule.js';

const TEXTS = {
  'hex floats': ['0x1.8p1', '0X.8P-1d', '0x1p-1075', '0x1.0000000000001p-1075', '0x1.fffffffffffff8p1023', '0x1p1f'],
  'hex needs an exponent': ['0x10', '0x1.8', '0x1p', '0x.p1', '00x1p1'],
  words: ['NaN', '-NaN', '+Infinity', '-Infinity', ' NaN ', 'NaNd', 'Infinityf', 'nan', 'Inf'],
  'only U+0000 to U+0020 are trimmed': ['\u0000 1\t\n', '\u00a01', '1\u2003', '\ufeff1', '1 f', '- 1'],
  'multiple points': ['1..2', '..', '1.2.3x', '0x1..2p1', '1e5..', 'x..'],
  'missing digits': ['.', '+', '-.e1', '1e', '1e+', '.f', 'e1'],
  suffixes: ['1f', '1.D', '1e1F', '1ff', '1L'],
  'JavaScript reads these': ['0b1', '0o7', '1_000', '\u0661'],
  'signed zeros': ['-0', '-0.0e5', '-1e-999', '-0x0p0'],
  'huge exponents': [
    '1e99999999999999999999',
    '1e-99999999999999999999',
    '0e99999999999',
    '0x1p99999999999',
    '1e-2147483649',
  ],
  'zeros offset the exponent': [`0.${'0'.repeat(400)}1e401`, `1${'0'.repeat(400)}e-400`],
  'a float must round once': ['1.00000005960464477539062500001', '1.000000059604644775390625', '7.038531e-26'],
  'ties between integers': ['9007199254740993', '9007199254740995', '16777217', `9007199254740993.${'0'.repeat(850)}1`],
  'around the least normal': [
    '2.2250738585072011e-308',
    '2.2250738585072012e-308',
    '2.2250738585072014e-308',
    '1.1754943e-38',
  ],
  'around half the least value': [
    '2.4703282292062327e-324',
    '2.4703282292062328e-324',
    '7.006492321624085e-46',
    '7.006492321624086e-46',
  ],
  'around overflow': [
    '1.7976931348623158e308',
    '1.7976931348623159e308',
    '3.4028235677973366e38',
    '3.4028235677973367e38',
  ],
  'a long text is cut in the message': [`${'12345'.repeat(200)}x`, `${'12345'.repeat(200).slice(1)}x`],
};

function rulesFor(format: FloatingFormat): Rule[] {
  const { minExponent, overflowExponent } = format;
  const step = format === DOUBLE ? 7 : 1;
  const printing = {
    'where the notation changes': [1e7, nudged(1e7, -1, format), 1e-3, nudged(1e-3, -1, format), 1e21, 1e-7, 100],
    'JDK 18 printed too many digits': [2e23, 1e23, 8.41e21, 2.0037158e14, 1.0e-43],
    'two digits at least': Array.from({ length: 130 }, (_, index) => (index + 1) * twoTo(minExponent)),
    'the gap below a power of two is narrower': Array.from(
      { length: (overflowExponent - minExponent) / step },
      (_, index) => twoTo(minExponent + index * step),
    ),
  };
  return [
    [/^parse/, { chosen: TEXTS, generate: (random) => [floatingText(random, format)], count: 5000 }],
    [/\(String/, { chosen: TEXTS, generate: (random) => [floatingText(random, format)], count: 200 }],
    [/^toString\(\w/, { chosen: printing, count: 4000 }],
    [/^toHexString/, { count: 400 }],
    [/^(byte|short|int|long)Value/, { chosen: { 'narrows through int': [300, 1e10, -1e19] } }],
    EQUALS,
  ];
}

export const DOUBLE_RULES = rulesFor(DOUBLE);

export const FLOAT_RULES: Rule[] = [
  [
    /^floatToFloat16/,
    {
      chosen: {
        'around overflow': [65504, 65519.996, 65520],
        'around half the least value': [twoTo(-25), nudged(twoTo(-25), 1, FLOAT)],
      },
      generate: (random) => [
        random.sign() * nudged(random.between(1, 4095) * twoTo(random.between(-27, 6)), random.between(-1, 1), FLOAT),
      ],
      count: 800,
    },
  ],
  [
    /^float16ToFloat/,
    {
      chosen: { 'not finite': [0x7c00, -0x400, 0x7c01, 0x7e00] },
      generate: (random) => [random.between(-0x8000, 0x7fff)],
      count: 500,
    },
  ],
  ...rulesFor(FLOAT),
];
