import { anyValue } from '../inputs/by-type.js';
import { DOUBLE, FLOAT } from '../inputs/floating.js';
import { signed } from '../inputs/integers.js';
import { anyRadix, floatingText } from '../inputs/number-texts.js';
import type { Random } from '../inputs/random.js';
import { type Rule, textAndRadix } from './rule.js';

export const OPERATORS: Rule[] = [
  [/^intMultiply/, { chosen: { 'the product passes 2^53': [[0x12345679, 0x5bd1e995]] } }],
  [
    /^longShiftLeft/,
    {
      chosen: {
        'past 32 bits': [[1, 40]],
        'the count wraps': [
          [1, 64],
          [1, -1],
        ],
      },
    },
  ],
  [
    /^as\w+\(double/,
    { chosen: { saturates: [1e10, -1e10, 1e19, -1e19], 'narrows through int': [300, 70000, -0.9] }, count: 200 },
  ],
  [
    /^as(Float|Double)\(long/,
    {
      chosen: { 'a double would round it onto a float tie': [0x4000004000000001n, -0x4000004000000001n] },
      generate(random) {
        const precision = random.pick([24, 53]);
        const tie =
          (random.bits(precision + 1) | (1n << BigInt(precision)) | 1n) << BigInt(random.between(0, 62 - precision));
        return [signed(random, tie + BigInt(random.between(-1, 1)))];
      },
      count: 300,
    },
  ],
];

function codePoint(random: Random, greatest: number): number {
  return random.oneOf(
    () => random.between(0, 0x7f),
    () => random.between(0x600, 0x1d00),
    () => random.between(0xff00, 0xff60),
    () => random.between(0, greatest),
  );
}

const ZEROS = [0x30, 0x660, 0xed0, 0x1946, 0xabf0, 0xff10];
const LATE_ZEROS = [0x10d40, 0x116d0, 0x116da, 0x11bf0, 0x16130, 0x16d70, 0x1ccf0, 0x1d7ce, 0x1e5f1, 0x1fbf0];
const around = (zeros: number[]): number[] => zeros.flatMap((zero) => [zero - 1, zero, zero + 9, zero + 10]);

/** The numeric part of `Character`. */
export const CHARACTER_MEMBERS = /^((digit|isDigit|forDigit|getNumericValue)\(|M(IN|AX)_RADIX)/;

/** Where Unicode keeps most of its numbers that are no digits: fractions, Roman and circled numerals, ideographs. */
const NUMERAL_BLOCKS = [
  [0xb0, 0xbf],
  [0x1369, 0x137c],
  [0x2070, 0x2189],
  [0x2460, 0x24ff],
  [0x3007, 0x32bf],
  [0xf96b, 0xf9fd],
  [0x10107, 0x1018b],
  [0x12400, 0x1246e],
  [0x1ec71, 0x1ed3d],
];

function numeral(random: Random, greatest: number): number {
  const [first, last] = random.pick(NUMERAL_BLOCKS.filter(([, end]) => end <= greatest));
  return random.chance(0.3) ? codePoint(random, greatest) : random.between(first, last);
}

export const CHARACTER: Rule[] = [
  [
    /^forDigit/,
    {
      chosen: {
        'the ends of the digits and the letters': [-1, 0, 9, 10, 35, 36].map((digit) => [digit, 36]),
        'the ends of the radixes': [1, 2, 37].map((radix) => [0, radix]),
      },
      generate: (random) => [random.between(-2, 38), anyRadix(random)],
      count: 300,
    },
  ],
  [
    /^getNumericValue\(char/,
    {
      chosen: { 'a Roman fifty': ['\u216c'], 'a half': ['\u00bd'], 'a full-width letter': ['\uff3a'] },
      generate: (random) => [String.fromCharCode(numeral(random, 0xffff))],
      count: 500,
    },
  ],
  [
    /^getNumericValue\(int/,
    {
      chosen: { 'too large for an int': [0x16b60], 'past the last code point': [0x110000] },
      generate: (random) => [numeral(random, 0x30000)],
      count: 1000,
    },
  ],
  [
    /\(char/,
    {
      chosen: { 'a Lao digit': ['\u0ed2', ['\u0ed2', 10]], 'a full-width letter': ['\uff21', ['\uff21', 16]] },
      generate: (random, types) =>
        [String.fromCharCode(codePoint(random, 0xffff)), anyRadix(random)].slice(0, types.length),
      count: 1000,
    },
  ],
  [
    /\(int/,
    {
      chosen: {
        'the ends of a run of digits': around(ZEROS).flatMap((code) => [code, [code, 10]]),
        'beyond 16 bits, most of them new in Unicode 16': around(LATE_ZEROS).flatMap((code) => [code, [code, 10]]),
      },
      generate: (random, types) =>
        [random.chance(0.02) ? anyValue(random, 'int') : codePoint(random, 0x20000), anyRadix(random)].slice(
          0,
          types.length,
        ),
      count: 1000,
    },
  ],
];

export const TRY_PARSE: Rule[] = [
  [/Double|FpRegex/, { generate: (random) => [floatingText(random, DOUBLE)], count: 500 }],
  [/Float/, { generate: (random) => [floatingText(random, FLOAT)], count: 500 }],
  ...Object.entries({ Int: 32, Long: 64, Short: 16, Byte: 8 }).map(([name, bits]): Rule => [
    new RegExp(name),
    {
      chosen: { 'a thousand nines': ['9'.repeat(1000)] },
      generate: textAndRadix(bits),
      count: 200,
    },
  ]),
];
