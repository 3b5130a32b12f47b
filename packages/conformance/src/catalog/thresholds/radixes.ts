// The limits of the integer types, and of the integers that a double holds, in every radix.
import { type Cases, misspellings, range, type ThresholdRule } from './sides.js';

const RADIXES = range(2, 36);
const LEAST_INEXACT = (1n << 53n) + 1n;

function inEveryRadix(values: bigint[]): [string, number][] {
  return RADIXES.flatMap((radix) => values.map((value): [string, number] => [value.toString(radix), radix]));
}

function parsing(least: bigint, greatest: bigint): Cases {
  return {
    'the ends of the range': inEveryRadix([least - 1n, least, greatest, greatest + 1n]),
    'the greatest digit, and the next': RADIXES.flatMap((radix) =>
      [radix - 1, radix].map((digit) => [digit === 36 ? '{' : digit.toString(36), radix]),
    ),
    'the radixes end': [1, 37].map((radix) => ['0', radix]),
    'no double holds it': greatest > LEAST_INEXACT ? [...inEveryRadix([LEAST_INEXACT]), ['2hloiacynlt', 36]] : [],
  };
}

function printing(bits: bigint): Cases {
  const values = [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n, -1n, ...(bits > 53n ? [LEAST_INEXACT] : [])];
  return { 'the ends of the range': range(1, 37).flatMap((radix) => values.map((value) => [value, radix])) };
}

const OF_A_RANGE: Cases = {
  'the radixes end': [1, 2, 36, 37].map((radix) => ['0', 0, 1, radix]),
  'the text ends': range(-1, 3).flatMap((begin) => range(-1, 3).map((end) => ['-1', begin, end, 10])),
};

const PREFIXES: Cases = { 'one character is off': ['-0x19', '+0X1F', '#1a', '017'].flatMap(misspellings) };

const WIDTHS = { Byte: 8n, Short: 16n, Int: 32n, Long: 64n };

const BY_WIDTH = Object.entries(WIDTHS).flatMap(([name, bits]): ThresholdRule[] => [
  [
    new RegExp(`^java\\.lang\\.\\w+\\.parse${name}\\(String,int\\)`),
    () => parsing(-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n),
  ],
  [new RegExp(`^java\\.lang\\.\\w+\\.parseUnsigned${name}\\(String,int\\)`), () => parsing(0n, (1n << bits) - 1n)],
  [new RegExp(`^java\\.lang\\.${name}\\w*\\.to(Unsigned)?String\\(\\w+,int\\)`), () => printing(bits)],
]);

export const RADIX_LIMITS: ThresholdRule[] = [
  ...BY_WIDTH,
  [/^java\.lang\.\w+\.parse\w+\(CharSequence/, () => OF_A_RANGE],
  [/^java\.lang\.\w+\.decode\(/, () => PREFIXES],
];
