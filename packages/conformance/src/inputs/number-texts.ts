// Strings for the parsers: well formed, aimed at ties and limits, and then damaged.
import { DOUBLE, FLOAT, floating, type FloatingFormat } from './floating.js';
import { magnitude } from './integers.js';
import type { Random } from './random.js';

const SIGNS = ['', '', '', '-', '-', '+'];
const BLANKS = [' ', ' ', '\t', '\n', '\u0000', '\u001f', '\u0085', '\u00a0', '\u2003', '\u2007', '\u3000', '\ufeff'];
const FOREIGN = [
  '\u0660',
  '\u0661',
  '\u0669',
  '\u0ed2',
  '\uff10',
  '\uff17',
  '\uff21',
  '\uff46',
  '\u00b2',
  '\ud835\udfce',
];
const PIECES = [...'00019..+-eEeEfFdDlLxXpP#_,aN', '0x', '0X', '--', 'NaN', 'Infinity', 'e+', 'e-', '00'];

function stray(random: Random): string {
  return random.pick(random.pick([PIECES, PIECES, PIECES, PIECES, BLANKS, FOREIGN]));
}

/** Inserts, replaces or removes a little, most often at an end. */
export function damaged(random: Random, text: string): string {
  const at = random.pick([
    0,
    1,
    text.length - 1,
    text.length,
    random.between(0, text.length),
    random.between(0, text.length),
  ]);
  const result =
    text.slice(0, at) + (random.chance(0.8) ? stray(random) : '') + text.slice(at + random.pick([0, 0, 1]));
  return random.chance(0.3) ? damaged(random, result) : result;
}

function scraps(random: Random): string {
  return random.list(random.between(1, 6), () => stray(random)).join('');
}

function sometimesDamaged(random: Random, text: string, probability: number): string {
  if (!random.chance(probability)) return text;
  return random.chance(0.2) ? scraps(random) : damaged(random, text);
}

/** The point midway between two neighbouring values, as an odd integer times a power of two. */
function tie(random: Random, { precision, minExponent, overflowExponent }: FloatingFormat): [bigint, number] {
  const greatest = overflowExponent - precision;
  const low = random.oneOf(
    () => random.bits(precision - 1),
    () => random.bits(precision - 1),
    () => random.pick([0n, -1n]),
  );
  const normal = BigInt.asUintN(precision - 1, low) | (1n << BigInt(precision - 1));
  const [significand, exponent] = random.chance(0.75)
    ? [normal, random.between(-precision - 20, 30)]
    : random.oneOf<[bigint, number]>(
        () => [normal, random.between(minExponent, greatest)],
        () => [normal, random.pick([minExponent, greatest])],
        () => [random.bits(random.between(0, precision - 1)), minExponent],
      );
  return [2n * significand + 1n, exponent - 1];
}

/** Writes digits × 10^exponent with the point anywhere. */
function spelt(random: Random, digits: string, exponent: number): string {
  const zeros = random.chance(0.1) ? '0'.repeat(random.between(1, 30)) : '';
  const decimals = random.chance(0.5)
    ? Math.min(Math.max(-exponent, 0), digits.length)
    : random.between(0, digits.length + zeros.length);
  const all = zeros + digits;
  const point = decimals > 0 || random.chance(0.2) ? '.' : '';
  const shown = exponent + decimals;
  const suffix = shown === 0 ? '' : `${random.pick('eE')}${shown > 0 ? random.pick(['', '+']) : ''}${shown}`;
  return all.slice(0, all.length - decimals) + point + all.slice(all.length - decimals) + suffix;
}

function decimalTie(random: Random, format: FloatingFormat): string {
  const [odd, twos] = tie(random, format);
  const exact = twos < 0 ? odd * 5n ** BigInt(-twos) : odd << BigInt(twos);
  const exponent = Math.min(twos, 0);
  const extra = random.chance(0.01) ? random.between(700, 900) : random.between(0, 25);
  const cut = Math.max(String(exact).length - random.between(7, 40), 0);
  return random.oneOf(
    () => spelt(random, String(exact), exponent),
    () => spelt(random, String(exact * 10n ** BigInt(extra) + random.pick([1n, -1n])), exponent - extra),
    () => spelt(random, String(exact / 10n ** BigInt(cut) + random.pick([0n, 1n])), exponent + cut),
  );
}

function hexFloat(random: Random, format: FloatingFormat): string {
  const [odd, twos] = tie(random, format);
  const extra = random.between(0, 70);
  const value = random.chance(0.3)
    ? random.bits(random.between(0, 70))
    : (odd << BigInt(extra)) + random.pick([0n, 0n, 1n, -1n]);
  const digits = '0'.repeat(random.pick([0, 0, 1, 20])) + value.toString(16);
  const decimals = random.between(0, digits.length);
  const point = decimals > 0 || random.chance(0.2) ? '.' : '';
  const text = `0x${digits.slice(0, digits.length - decimals)}${point}${digits.slice(digits.length - decimals)}p${twos - extra + 4 * decimals}`;
  return random.chance(0.2) ? text.toUpperCase() : text;
}

function unsignedFloating(random: Random, format: FloatingFormat): string {
  const tens = Math.ceil(-format.minExponent * 0.302) + 25;
  return random.oneOf(
    () => String(Math.abs(floating(random, format))),
    () => Math.abs(floating(random, format)).toExponential(random.between(0, 20)),
    () => spelt(random, random.text(random.between(1, 22)), random.between(-tens, tens)),
    () => spelt(random, random.text(random.between(1, 19)), random.between(-25, 25)),
    () => spelt(random, random.text(random.between(1, 45), random.pick(['0', '09', '0001'])), random.between(-50, 25)),
    () => decimalTie(random, format),
    () => decimalTie(random, format),
    () => hexFloat(random, format),
    () =>
      `${random.pick(['0', '1', '0.0', '.1', '0x1.8', '0x0'])}${random.pick('eeEp')}${random.pick(SIGNS)}${random.text(random.between(1, 22))}`,
  );
}

export function floatingText(random: Random, format: FloatingFormat): string {
  const blank = (): string => (random.chance(0.04) ? random.pick(BLANKS) : '');
  const suffix = random.chance(0.15) ? random.pick('fFdD') : '';
  return sometimesDamaged(
    random,
    blank() + random.pick(SIGNS) + unsignedFloating(random, format) + suffix + blank(),
    0.2,
  );
}

function unsignedInteger(random: Random, bits: number, radix: number): string {
  const digits = magnitude(random, random.pick([bits, bits, bits, bits + 8, 32])).toString(
    radix >= 2 && radix <= 36 ? radix : 10,
  );
  const text =
    (random.chance(0.1) ? '0'.repeat(random.between(1, 30)) : '') +
    (random.chance(0.3) ? digits.toUpperCase() : digits);
  if (!random.chance(0.04)) return text;
  const zero = random.pick([0x660, 0x966, 0xed0, 0xff10]);
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
}

export function integerText(random: Random, bits: number, radix = 10): string {
  return sometimesDamaged(random, random.pick(SIGNS) + unsignedInteger(random, bits, radix), 0.25);
}

export function anyRadix(random: Random): number {
  return random.chance(0.04)
    ? random.pick([-1, 0, 1, 37, 100])
    : random.pick([2, 8, 10, 16, random.between(2, 36), random.between(2, 36)]);
}

/** An integer as `decode` reads it. */
export function prefixedText(random: Random, bits: number, suffix = ''): string {
  const [prefix, radix] = random.pick([
    ['', 10],
    ['', 10],
    ['0x', 16],
    ['0X', 16],
    ['#', 16],
    ['0', 8],
  ] as const);
  return sometimesDamaged(random, random.pick(SIGNS) + prefix + unsignedInteger(random, bits, radix) + suffix, 0.25);
}

/** A text for `new BigDecimal`, with exponents up to and past the limits of the scale. */
export function decimalText(random: Random): string {
  const digits = random.text(random.between(1, random.pick([4, 18, 40])));
  const exponent = random.chance(0.1)
    ? random.sign() * (0x80000000 + random.between(-40, 40))
    : random.between(-30, 10);
  return sometimesDamaged(random, random.pick(SIGNS) + spelt(random, digits, exponent), 0.3);
}

/** Anything that Commons Lang's `createNumber` might be given. */
export function commonsText(random: Random): string {
  const suffix = random.chance(0.3) ? random.pick('lLfFdD') : '';
  const decimal = (digits: string, exponent: number): string =>
    sometimesDamaged(random, random.pick(SIGNS) + spelt(random, digits, exponent) + suffix, 0.35);
  return random.oneOf(
    () => prefixedText(random, random.pick([8, 32, 64]), suffix),
    () => prefixedText(random, random.pick([8, 32, 64]), suffix),
    () => decimal(random.text(random.between(1, 9)), random.between(-9, 1)),
    () => decimal(random.text(random.between(1, 19)), random.pick([0, -45, 30, -330, 300]) + random.between(-12, 12)),
    () => decimal(random.text(random.between(1, 4), '0001'), random.pick([0, -1, -2, 1, -400, 400])),
    () => floatingText(random, random.pick([DOUBLE, FLOAT])),
    () => scraps(random),
  );
}
