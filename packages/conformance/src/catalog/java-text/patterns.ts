// Patterns of DecimalFormat, and texts for it to parse.
import type { Random } from '../../inputs/random.js';
import { digits } from './values.js';

const COMMON = ['0.00', '#,##0.00', '#.##', '0.###E0', '##0.##E0', '#,##0.###', '0', '#', '\u00a4#,##0.00', '#%', ''];
const AFFIX_PARTS = [
  ...'a $\u00a4%\u2030-()E+',
  '\u00a4\u00a4',
  "''",
  "'#'",
  "'a'",
  "'-'",
  "'%x'",
  "'\u00a4'",
  "'o''c.'",
  "';'",
];
const PATTERN_CHARACTERS = "##00,.E;'%\u2030\u00a4-a 1";

function affix(random: Random): string {
  return random.list(random.pick([0, 0, 0, 1, 1, 2]), () => random.pick(AFFIX_PARTS)).join('');
}

function picture(random: Random): string {
  const whole = '#'.repeat(random.between(0, 4)) + '0'.repeat(random.pick([0, 1, 1, 1, 2, 4]));
  const comma = whole && random.chance(0.4) ? random.between(0, whole.length - 1) : -1;
  const fraction = `.${'0'.repeat(random.between(0, 3))}${'#'.repeat(random.pick([0, 0, 1, 2, 3, 17]))}`;
  const exponent = random.chance(0.25) ? `E${'0'.repeat(random.between(1, 3))}` : '';
  return (
    (comma < 0 ? whole : `${whole.slice(0, comma)},${whole.slice(comma)}`) +
    (random.chance(0.7) ? fraction : '') +
    exponent
  );
}

export function goodPattern(random: Random): string {
  const side = (): string => affix(random) + picture(random) + affix(random);
  return random.chance(0.25) ? random.pick(COMMON) : side() + (random.chance(0.25) ? `;${side()}` : '');
}

function changed(random: Random, text: string, pieces: ArrayLike<string>): string {
  const at = random.between(0, text.length);
  return text.slice(0, at) + (random.chance(0.8) ? random.pick(pieces) : '') + text.slice(at + random.between(0, 1));
}

export function anyPattern(random: Random): string {
  return random.oneOf(
    () => goodPattern(random),
    () => changed(random, goodPattern(random), PATTERN_CHARACTERS),
    () => random.text(random.between(1, 8), PATTERN_CHARACTERS),
  );
}

const TEXT_PIECES = [...'0159,,,..E-+ a%\u0663\u221e', 'NaN', 'E-', 'E3', '000'];
const EXPONENTS = ['308', '324', '400', '2147483647', '2147483648', '9223372036854775807', '9223372036854775808'];

/** Returns a number as en-US writes it without affixes, or nearly so. */
export function numberText(random: Random): string {
  const whole = random.chance(0.1)
    ? random.pick(['9223372036854775807', '9223372036854775808', '0'])
    : digits(random, random.pick([4, 9, 22]));
  const text =
    random.pick(['', '', '-']) +
    (random.chance(0.6) ? whole.replace(/\B(?=(\d{3})+$)/g, ',') : whole) +
    (random.chance(0.5) ? `.${digits(random, 4)}` : '') +
    (random.chance(0.2)
      ? `E${random.pick(['', '-'])}${random.chance(0.8) ? random.between(0, 25) : random.pick(EXPONENTS)}`
      : '');
  return random.chance(0.5) ? text : changed(random, text, TEXT_PIECES);
}
