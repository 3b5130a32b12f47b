import type { BigDecimal, BigInteger } from '@java-numerics/java-bignum';
import { IllegalArgumentException, JavaNumber } from '@java-numerics/java-lang';
import { jdk17DoubleDigits, longArg, numberClassOf } from '@java-numerics/java-lang/internal';
import { type Digits, digitsBetween, scaledDigits, ZERO } from '../digits/digits.js';
import { grouped, inScript } from '../digits/numerals.js';
import type { Layout } from './layout.js';
import { quickText } from './quick-print.js';
import { rounded } from './rounding.js';
import { MOST_FRACTION_DIGITS, MOST_INTEGER_DIGITS, type Settings } from './settings.js';

type Counts = Pick<Settings, 'minInteger' | 'maxInteger' | 'minFraction' | 'maxFraction'>;

function primitiveCounts({ minInteger, maxInteger, minFraction, maxFraction }: Counts): Counts {
  return {
    minInteger: Math.min(minInteger, MOST_INTEGER_DIGITS),
    maxInteger: Math.min(maxInteger, MOST_INTEGER_DIGITS),
    minFraction: Math.min(minFraction, MOST_FRACTION_DIGITS),
    maxFraction: Math.min(maxFraction, MOST_FRACTION_DIGITS),
  };
}

function joined(whole: string, fraction: string, { settings, decimal }: Layout): string {
  return (
    whole + (fraction !== '' || settings.showsSeparator ? decimal : '') + inScript(fraction, settings.symbols.zero)
  );
}

/** Past the greatest number of integer digits, the leading ones are lost. */
function plain({ digits, point }: Digits, counts: Counts, layout: Layout): string {
  const length = Math.min(Math.max(point, counts.minInteger), counts.maxInteger);
  const fraction = digitsBetween(digits, point, Math.max(digits.length, point + counts.minFraction));
  const whole = digitsBetween(digits, point - length, point) || (fraction === '' ? '0' : '');
  return joined(
    grouped(inScript(whole, layout.settings.symbols.zero), layout.groupSize, layout.grouping),
    fraction,
    layout,
  );
}

function scientific(
  { digits, point }: Digits,
  { minInteger, maxInteger, minFraction }: Counts,
  layout: Layout,
): string {
  const { symbols, exponentDigits } = layout.settings;
  const isEngineering = maxInteger > 1 && maxInteger > minInteger;
  const shift = isEngineering ? Math.floor((point - 1) / maxInteger) * maxInteger : point - minInteger;
  const exponent = digits === '' ? 0 : shift;
  const length = digits === '' && isEngineering ? 1 : point - shift;
  const end = Math.max(digits.length, minInteger + minFraction, length);
  const whole = inScript(digitsBetween(digits, 0, length), symbols.zero);
  const power = inScript(String(Math.abs(exponent) || '').padStart(exponentDigits, '0'), symbols.zero);
  return (
    joined(whole, digitsBetween(digits, length, end), layout) +
    symbols.exponent +
    (exponent < 0 ? symbols.minus : '') +
    power
  );
}

function withAffixes(body: string, negative: boolean, { prefixes, suffixes }: Layout): string {
  return prefixes[+negative] + body + suffixes[+negative];
}

function digitsText(value: Digits, negative: boolean, counts: Counts, layout: Layout, double?: number): string {
  const { hasExponent, roundingMode } = layout.settings;
  const body = !hasExponent
    ? plain(rounded(value, value.point + counts.maxFraction, roundingMode, negative, double), counts, layout)
    : scientific(
        rounded(value, counts.maxInteger + counts.maxFraction, roundingMode, negative, double),
        counts,
        layout,
      );
  return withAffixes(body, negative, layout);
}

function doubleText(value: number, layout: Layout): string {
  const { settings } = layout;
  const product = value * settings.multiplier;
  if (Number.isNaN(product)) return settings.symbols.nan;
  const negative = product < 0 || 1 / product < 0;
  const magnitude = Math.abs(product);
  const body = magnitude === Infinity ? settings.symbols.infinity : quickText(magnitude, negative, layout);
  if (body !== undefined) return withAffixes(body, negative, layout);
  return digitsText(
    magnitude === 0 ? ZERO : jdk17DoubleDigits(magnitude),
    negative,
    primitiveCounts(settings),
    layout,
    magnitude,
  );
}

function exactText(unscaled: bigint, scale: number, isLong: boolean, layout: Layout): string {
  const { settings } = layout;
  const product = unscaled * BigInt(settings.multiplier);
  const fitsLong = isLong && BigInt.asIntN(63, product / 2n) === product / 2n && product !== -0x8000000000000000n;
  return digitsText(
    scaledDigits(product, scale),
    product < 0n,
    fitsLong ? primitiveCounts(settings) : settings,
    layout,
  );
}

export function print(value: unknown, layout: Layout): string {
  if (typeof value === 'number') return doubleText(value, layout);
  if (typeof value === 'bigint') return exactText(longArg(value), 0, true, layout);
  if (!(value instanceof JavaNumber)) throw new IllegalArgumentException('Cannot format given Object as a Number');
  const name = numberClassOf(value) ?? '';
  if (name === 'BigDecimal') {
    return exactText((value as BigDecimal).unscaledValue().toBigInt(), (value as BigDecimal).scale(), false, layout);
  }
  if (name === 'BigInteger')
    return exactText((value as BigInteger).toBigInt(), 0, (value as BigInteger).bitLength() < 64, layout);
  return /^(Long|Integer|Short|Byte)$/.test(name)
    ? exactText(value.longValue(), 0, true, layout)
    : doubleText(value.doubleValue(), layout);
}
