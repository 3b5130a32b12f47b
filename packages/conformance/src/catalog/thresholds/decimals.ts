// The powers of five and ten behind parsing and printing floats and doubles, and the lengths at which a scanner
// changes its way.
import { DOUBLE, FLOAT, type FloatingFormat, nudged, twoTo } from '../../inputs/floating.js';
import { type Cases, misspellings, range, type ThresholdRule } from './sides.js';

const DIGITS = '98765432109876543210987654321';
/** Between them they have each end of each class of characters, in each place. */
const LITERALS = [' -0x0.9afp+09f ', '+0XAF.P-1D', '-0.9e+09d', '9876543210.90E-90F', '-NaN', ' Infinity '];

/** Returns the point halfway from a positive value to the next of its format, as digits × 10^exponent. */
function tieAbove(value: number, format: FloatingFormat): [digits: string, exponent: number] {
  const gap = nudged(value, 1, format) - value;
  let twos = format.minExponent;
  while (twoTo(twos) < gap) twos++;
  const halves = 2n * BigInt(value / gap) + 1n;
  return twos > 0 ? [String(halves << BigInt(twos - 1)), 0] : [String(halves * 5n ** BigInt(1 - twos)), twos - 1];
}

/** Returns the decimals of this length on both sides of a tie. Only a power good to that many digits parts them. */
function aroundTie(value: number, format: FloatingFormat, length: number): string[] {
  const [digits, exponent] = tieAbove(value, format);
  const below = BigInt(digits.padEnd(length, '0').slice(0, length));
  return [below, below + 1n].map((cut) => `${cut}e${exponent + digits.length - length}`);
}

/** With a suffix, a text gets past a port that hands plain decimals to its platform. */
const suffixed = (text: string): string => `${text}d`;
const bothWays = (text: string): string[] => [text, suffixed(text)];

function decades(format: FloatingFormat): number[] {
  return format === DOUBLE ? range(-323, 308) : range(-44, 38);
}

function parsing(format: FloatingFormat): Cases {
  const inDecade = (tens: number): number => format.narrow(Number(`1.2345678901234567e${tens}`));
  const [longestTie, exponent] = tieAbove(twoTo(format.minExponent + format.precision - 1), format);
  const nearPowers = [24n, 31n, 32n, 53n].flatMap((twos) => [-1n, 0n, 1n].map((step) => String((1n << twos) + step)));
  return {
    'by a tie': decades(format)
      .flatMap((tens) => aroundTie(inDecade(tens), format, format === DOUBLE ? 19 : 14))
      .map(suffixed),
    'by a tie, at each length': range(7, 24)
      .flatMap((length) => aroundTie(inDecade(length - 12), format, length))
      .flatMap(bothWays),
    'the exact powers of ten end': range(-24, 24)
      .flatMap((tens) => [`3e${tens}`, `9007199254740991e${tens}`])
      .flatMap(bothWays),
    'the powers of five end': [-343, -342, -341, -340, -339, -338, 307, 308, 309].flatMap((tens) =>
      ['1', '8999999999999999', '9999999999999999999'].map((digits) => `${digits}e${tens}d`),
    ),
    'each length': range(1, 22)
      .flatMap((length) =>
        [...new Set([0, 1, 8, 9, 10, length - 1, length].filter((point) => point <= length))]
          .map((point) => `${length % 2 === 0 ? '-' : ''}${DIGITS.slice(0, point)}.${DIGITS.slice(point, length)}`)
          .concat(DIGITS.slice(0, length)),
      )
      .flatMap(bothWays),
    'the exact integers end': [...nearPowers, '899999999999999', '900000000000000']
      .flatMap((it) => [it, `${it}9`])
      .flatMap(bothWays),
    'the last digit decides a tie': [0, 1, 40, 800].map(
      (zeros) => `${longestTie}${'0'.repeat(zeros)}1e${exponent - zeros - 1}`,
    ),
    'one character is off': LITERALS.flatMap(misspellings),
  };
}

function printing(format: FloatingFormat): Cases {
  const powers = decades(format).map((tens) => format.narrow(Number(`1e${tens}`)));
  return {
    'by a power of ten': powers.flatMap((power) => [nudged(power, -1, format), power]),
    'each length': range(1, format === DOUBLE ? 17 : 9).flatMap((length) =>
      [-4, -3, 0, 6, 7].map((tens) => Number(`${DIGITS.slice(0, length)}e${tens + 1 - length}`)),
    ),
    'the remembered integers end': [4095, 4096, 4097, -1],
  };
}

export const DECIMALS: ThresholdRule[] = [
  [/^java\.lang\.Double\.parseDouble\(/, () => parsing(DOUBLE)],
  [/^java\.lang\.Float\.parseFloat\(/, () => parsing(FLOAT)],
  [/^java\.lang\.Double\.toString\(/, () => printing(DOUBLE)],
  [/^java\.lang\.Float\.toString\(/, () => printing(FLOAT)],
];
