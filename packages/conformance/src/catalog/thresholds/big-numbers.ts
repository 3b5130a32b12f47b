// The sizes at which a BigInteger or a BigDecimal changes its way, or Java its message.
import type { Literal } from '../../inputs/literal.js';
import { range, type ThresholdRule } from './sides.js';

const SAFE = 2n ** 53n;
const GREATEST_INT = 0x7fffffff;

const around = (value: bigint): bigint[] => [value - 1n, value, value + 1n];
const signed = (values: bigint[]): bigint[] => values.flatMap((value) => [value, -value]);
const powersOfTwo = (...bits: number[]): bigint[] => signed(bits.flatMap((it) => around(1n << BigInt(it))));
const pairs = (firsts: Literal[], seconds: Literal[]): Literal[][] =>
  firsts.flatMap((first) => seconds.map((second) => [first, second]));

/** Returns a number of exactly this many bits, in no pattern. */
function irregular(bits: number): bigint {
  return BigInt.asUintN(bits - 1, 7n ** BigInt(bits)) | (1n << BigInt(bits - 1));
}

/** A value is taken apart in pieces of 16 words, and is long from 3,001 bits on. */
const PIECES = (): bigint[] => signed([1023, 1024, 1025, 2112, 3000, 3001].map(irregular));

function bytesOf(length: number): number[] {
  return range(1, length).map((index) => ((index * 73) << 24) >> 24);
}

const BIG_INTEGER: ThresholdRule[] = [
  [
    /BigInteger#(hashCode|bitCount|bitLength|toByteArray|getLowestSetBit)/,
    () => ({ 'the end of a word': powersOfTwo(7, 31, 32, 63, 64, 127), 'the end of a piece': PIECES() }),
  ],
  [
    /BigInteger#(test|set|clear|flip)Bit/,
    () => ({ 'the end of the low word': pairs([1n << 31n, 1n << 32n, -(1n << 32n), 1n], [30, 31, 32, 33]) }),
  ],
  [/BigInteger#(long|int|short|byte)ValueExact/, () => ({ 'the end of each type': powersOfTwo(7, 15, 31, 63) })],
  [/BigInteger\.new\(byte\[\]\)/, () => ({ 'the end of a word': [7, 8, 9, 127, 128].map((it) => [bytesOf(it)]) })],
  [
    /BigInteger\.new\(String,int/,
    () => ({
      'each radix quotes a group of its own length': range(1, 37).map((radix) => [`${'1'.repeat(40)}_`, radix]),
      'the longest piece that is read at once': pairs(
        [10, 11, 21].map((length) => 'z'.repeat(length)),
        [36],
      ),
    }),
  ],
  [/BigInteger#pow/, () => ({ 'the bases that never grow, and their neighbours': pairs(range(-2, 2), range(0, 3)) })],
  [/BigInteger#toString\(int/, () => ({ 'the ends of the radixes': pairs([-12345], [1, 2, 36, 37]) })],
  [
    /BigInteger#sqrt\(/,
    () => ({
      'where a double stops holding the root': [2n ** 26n, 2n ** 26n + 1n, 94906267n].flatMap((it) => around(it * it)),
    }),
  ],
  [
    /BigInteger#isProbablePrime/,
    () => ({
      'where trial division ends': pairs([251 * 251, 251 * 257, 65521, 65537, 257 * 257, 257 * 263], [100]),
      'the least certainty': [[4, 1]],
    }),
  ],
  [
    /BigInteger#gcd/,
    () => ({
      'where leading bits start to decide': [4096, 4100].map((it) => [3n * irregular(it + 9), 3n * irregular(it)]),
    }),
  ],
];

const scaled = (values: bigint[], exponent: number): string[] => values.map((value) => `${value}e${exponent}`);

const BIG_DECIMAL: ThresholdRule[] = [
  [
    /BigDecimal\.new\(String\)/,
    () => ({
      'the end of a double, and of a long': signed([SAFE, 9n * 10n ** 18n, 2n ** 63n].flatMap(around)).map(String),
    }),
  ],
  [
    /BigDecimal#(add|subtract)\(BigDecimal\)/,
    () => ({
      'the end of the safe integers': pairs(signed(around(SAFE - 1n)), [1, -2]),
      'the powers of ten that keep an integer safe': pairs([1, 9, 10], ['1e-14', '1e-15', '1e-16']),
      'the scales are far apart': pairs(['1', '0'], ['1e-100', '1e-101']),
    }),
  ],
  [
    /BigDecimal#multiply\(BigDecimal\)/,
    () => ({
      'the end of the safe integers': pairs([94906265, 94906267], [94906265, -94906267]),
      'the ends of the scale': [
        ...pairs(['1e-2147483646', '0e-2147483646'], ['1e-1', '1e-2']),
        ...pairs(['1e2147483647', '0e2147483647'], ['1e1', '1e2']),
      ],
    }),
  ],
  [
    /BigDecimal#setScale\(int,RoundingMode/,
    () => ({
      'the powers of ten that keep an integer safe': range(14, 17).flatMap((places) => [
        ['9', places, 'UP'],
        [`${SAFE - 1n}e-${places}`, 0, 'HALF_UP'],
      ]),
      'a dividend of one': ['1e-1', '1e-20'].flatMap((value) => ['CEILING', 'FLOOR'].map((mode) => [value, 0, mode])),
      'beside half a unit, a hundred places down': [100, 101, 102].flatMap((places) =>
        [0, 1, 2].map((fewer) => [`5${'0'.repeat(places - 1 - fewer)}e-${places}`, 0, 'HALF_UP']),
      ),
    }),
  ],
  [
    /BigDecimal#divide\(BigDecimal,int,RoundingMode/,
    () => ({
      'a power of ten that Java cannot build': [
        ['1e-999999999', 3, 0, 'UP'],
        [0, 3, 999_999_999, 'UP'],
      ],
      'the difference of the scales is no int': pairs(['1e-2147483647', '0e-2147483647'], [3, 0]).map((pair) => [
        ...pair,
        -5,
        'UP',
      ]),
      'a divisor of one, and a quotient of zero': [
        ['1.00000000000000000001', 1, 0, 'CEILING'],
        ['1e-20', -1, 0, 'CEILING'],
      ],
      'a zero divisor, where Java leaves longs': [
        ...[17, 18, 19, -18, -19].flatMap((scale) => [0, 9, 10].map((dividend) => [dividend, 0, scale, 'UP'])),
        ...signed(around(2n ** 63n)).map((dividend) => [dividend, 0, 0, 'UP']),
      ],
      'beside half a unit, a hundred places down': [100, 101, 102].flatMap((places) =>
        [0, 1, 2, 3].map((fewer) => [`15${'0'.repeat(places - 1 - fewer)}e-${places}`, 3, 0, 'HALF_UP']),
      ),
    }),
  ],
  [
    /BigDecimal#divide\(BigDecimal,MathContext/,
    () => ({
      'where an exact quotient is tried first': [1000, 1001].flatMap((digits) =>
        [3, 8, 1n << 1440n].map((it) => [1, it, `${digits}/UP`]),
      ),
    }),
  ],
  [
    /BigDecimal#divide\(BigDecimal\)/,
    () => ({
      'the preferred scale is no int': [
        ['1e2147483648', '1e-1'],
        ['1e2147483648', '3e-1'],
        ['1e-2147483647', '1e1'],
      ],
      'the last scale that Java tries': range(0, 12).flatMap((room) => pairs([`1e-${GREATEST_INT - room}`], [2, 125])),
    }),
  ],
  [
    /BigDecimal#pow/,
    () => ({
      'the greatest exponent': [999_999_999, 1_000_000_000].flatMap((exponent) => [
        [1, exponent],
        [1, -exponent, '10/UP'],
      ]),
    }),
  ],
  [
    /BigDecimal#precision/,
    () => ({
      'each power of ten': range(1, 20).flatMap((zeros) => around(10n ** BigInt(zeros)).slice(0, 2)),
      'the digits of a long value': [
        ...around(10n ** 904n),
        10n ** 904n - 10n ** 898n,
        10n ** 904n + 10n ** 898n,
        ...PIECES().slice(-4),
      ],
    }),
  ],
  [
    /BigDecimal#(longValue|intValue|\w+ValueExact)/,
    () => ({
      'the end of each type': scaled(
        powersOfTwo(7, 15, 31, 63).map((it) => 10n * it),
        -1,
      ),
      'where the low 64 bits become zero': ['1e63', '1e64', '1e18', '1e19', '0.9', '0.09'],
    }),
  ],
  [/BigDecimal#equals/, () => ({ 'only one part differs': pairs(['2.0'], ['BigDecimal:20e0', 'BigDecimal:21e-1']) })],
  [/BigDecimal#toPlainString/, () => ({ 'the least scale': ['1e2147483648', '0e2147483648'] })],
  [
    /BigDecimal#doubleValue/,
    () => ({
      'the exact powers of ten end': [1, 0, -22, -23].flatMap((exponent) => scaled([1n, 3n, 7n, SAFE - 1n], exponent)),
    }),
  ],
  [
    /BigDecimal#to(Engineering|Plain)?String/,
    () => ({
      'where an exponent starts': range(-9, 1).flatMap((exponent) => scaled([0n, 1n, -12n], exponent)),
    }),
  ],
];

export const BIG_NUMBERS: ThresholdRule[] = [...BIG_INTEGER, ...BIG_DECIMAL];
