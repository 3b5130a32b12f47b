// The characters and lengths at which Commons Lang's createNumber and its predicates change their answer.
import { range, type ThresholdRule } from './sides.js';

const characters = (...codes: number[]): string[] => codes.map((code) => String.fromCharCode(code));
const withNeighbours = (text: string): string[] => [
  ...new Set([...text].flatMap((it) => characters(...range(it.charCodeAt(0) - 1, it.charCodeAt(0) + 1)))),
];

export const NUMBER_UTILS: ThresholdRule[] = [
  [
    /NumberUtils\.(createNumber|isCreatable|isNumber)\(/,
    () => ({
      'beside each suffix': withNeighbours('dflDFL09').flatMap((it) => [`1${it}`, `1e1${it}`]),
      'beside each character within': withNeighbours('.eExX+-').flatMap((it) => [`0${it}1`, `1e${it}1`, `${it}1`]),
      'the last digit of each radix': ['07', '08', '0xf', '0xg', '0xF', '0xG', '0x\u007f', '0x\uff11', '0\u0661'],
    }),
  ],
  [
    /NumberUtils\.create(Number|BigDecimal)\(/,
    () => ({
      'the ends of the white space': [
        ...withNeighbours('\t\r\u001c \u1680\u2000\u2007\u200a\u2028\u2029\u205f\u3000'),
        ' x',
        '!1',
      ],
    }),
  ],
  [
    /NumberUtils\.createNumber\(/,
    () => ({
      'the hex digits of each class': [7, 8, 9, 15, 16, 17].flatMap((length) =>
        ['0x7', '0x8', '0x008', '-0x7'].map((head) => head + 'F'.repeat(length - 1)),
      ),
      'the end of an int and of a long': [2n ** 31n, 2n ** 63n].flatMap((limit) =>
        [limit - 1n, limit, -limit, -limit - 1n].flatMap((it) => [`${it}`, `${it}L`]),
      ),
      'the digits that a float keeps': ['9.99999', '8.589973e9', '9.999999', '1.6777217e7', '1.17549435E-38'],
      'the digits that a double keeps': [
        '9.99999999999999',
        '9.007199254740993',
        '9.999999999999999',
        '0.30000000000000004',
      ],
      'the ends of the normal floats and doubles': [
        -324, -323, -310, -308, -307, -46, -45, -40, -38, -37, 37, 38, 39, 308,
      ].flatMap((tens) => ['1.1', '9.87654', '9.87654321012345'].map((digits) => `${digits}e${tens}`)),
      'zeros after the printed digits': range(7, 10).flatMap((zeros) =>
        ['0', '1'].map((last) => `0.30000000000000004${'0'.repeat(zeros - 1)}${last}`),
      ),
    }),
  ],
];
