// Writes the tables of java-math, from decimal.js.
import Decimal from 'decimal.js';
import { table, write } from './source-text.js';

const Real = Decimal.clone({ precision: 100 });
const LN2 = Real.ln(2);

function exactly(value: number): Decimal {
  return new Real(`${value < 0 ? '-' : ''}0b${Math.abs(value).toString(2)}`);
}

/** Splits a value into a multiple of 2^-fractionBits, and the double nearest to the rest. */
function split(value: Decimal, fractionBits: number): [high: number, low: number] {
  const scale = new Real(2).pow(fractionBits);
  const high = value.times(scale).round().div(scale).toNumber();
  return [high, value.minus(exactly(high)).toNumber()];
}

/** Splits a value that is not negative so that its high part has at most `bits` significant bits. */
function splitAt(value: Decimal, bits: number): [high: number, low: number] {
  return value.isZero() ? [0, 0] : split(value, bits - 1 - value.log(2).floor().toNumber());
}

function digitsOf(value: Decimal, count: number): number[] {
  return Array.from({ length: count }, () => {
    const digit = value.floor();
    value = value.minus(digit).times(0x1000000);
    return digit.toNumber();
  });
}

function pair(name: string, comment: string, [high, low]: number[]): string {
  return `/** ${comment} */\nexport const ${name}_HIGH = ${high};\nexport const ${name}_LOW = ${low};\n`;
}

function rows<Row>(count: number, row: (index: number) => Row): Row[] {
  return Array.from({ length: count }, (_, index) => row(index));
}

write(
  'java-math/src/tables/exp.ts',
  pair('EXP_STEP', 'ln 2 / 256. The high part has 34 bits.', splitAt(LN2.div(256), 34)),
  table(
    'POWERS_OF_ROOT_TWO',
    'For j from 0 to 255: 2^(j/256), as 26 bits and the rest.',
    rows(256, (j) => split(LN2.times(j / 256).exp(), 25)),
  ),
);

write(
  'java-math/src/tables/log.ts',
  pair('LN2', 'ln 2. The high part is a multiple of 2^-42.', split(LN2, 42)),
  pair('INVERSE_LN10', '1 / ln 10.', splitAt(new Real(1).div(Real.ln(10)), 53)),
  table(
    'RECIPROCALS_AND_LOGS',
    'For j from 0 to 256: c, the multiple of 2^-9 nearest to 1 / (1 + j/256), and -log c, split like ln 2.',
    rows(257, (j) => {
      const c = Math.round(512 / (1 + j / 256)) / 512;
      return [c, ...split(Real.ln(c).neg(), 42)];
    }),
  ),
);

write(
  'java-math/src/tables/trigonometric.ts',
  table(
    'QUARTER_SINES',
    'For j from 0 to 128: the sine of j π/256, as 26 bits and the rest.',
    rows(129, (j) => (j === 128 ? [1, 0] : splitAt(Real.sin(Real.acos(-1).times(j / 256)), 26))),
  ),
);

const pi = Decimal.clone({ precision: 600 }).acos(-1);
const twoOverPi = digitsOf(pi.pow(-1).times(2 * 0x1000000), 55).map(
  (digit) => `0x${digit.toString(16).padStart(6, '0')}`,
);
write(
  'java-math/src/tables/reduction.ts',
  table(
    'TWO_OVER_PI_DIGITS',
    'The fraction of 2/π, in base 2^24, as far as the largest double needs it.',
    rows(5, (row) => twoOverPi.slice(11 * row, 11 * row + 11)),
  ),
  table(
    'HALF_PI_PIECES',
    'The first 120 bits of π/2, in pieces of 24.',
    digitsOf(pi.times(0x400000), 5).map((digit, index) => [
      new Real(2)
        .pow(-23 - 24 * index)
        .times(digit)
        .toNumber(),
    ]),
  ),
);
