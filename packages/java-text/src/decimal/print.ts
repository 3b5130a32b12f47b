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

/** Where digits came from: the magnitude of a double, or an exact type. */
type Origin = number | 'long' | 'BigInteger' | 'BigDecimal';

function digitsText(value: Digits, negative: boolean, origin: Origin, layout: Layout): string {
  const { settings } = layout;
  const double = typeof origin === 'number' ? origin : undefined;
  const counts = origin === 'long' || double !== undefined ? primitiveCounts(settings) : settings;
  const count = (settings.hasExponent ? counts.maxInteger : value.point) + counts.maxFraction;
  // For an integer type, Java takes a count of 0 for no limit.
  const isUnlimited = count === 0 && (origin === 'long' || origin === 'BigInteger');
  const shown = isUnlimited ? value : rounded(value, count, settings.roundingMode, negative, double);
  return withAffixes((settings.hasExponent ? scientific : plain)(shown, counts, layout), negative, layout);
}

function doubleText(value: number, layout: Layout): string {
  const { settings } = layout;
  const product = value * settings.multiplier;
  if (Number.isNaN(product)) return settings.symbols.nan;
  const negative = product < 0 || 1 / product < 0;
  const magnitude = Math.abs(product);
  const body = magnitude === Infinity ? settings.symbols.infinity : quickText(magnitude, negative, layout);
  if (body !== undefined) return withAffixes(body, negative, layout);
  return digitsText(magnitude === 0 ? ZERO : jdk17DoubleDigits(magnitude), negative, magnitude, layout);
}

function exactText(unscaled: bigint, scale: number, origin: Origin, layout: Layout): string {
  const product = unscaled * BigInt(layout.settings.multiplier);
  return digitsText(scaledDigits(product, scale), product < 0n, origin, layout);
}

/** Returns the text of any argument of `format`. */
export function print(value: unknown, layout: Layout): string {
  if (typeof value === 'number') return doubleText(value, layout);
  if (typeof value === 'bigint') return exactText(longArg(value), 0, 'long', layout);
  if (!(value instanceof JavaNumber)) throw new IllegalArgumentException('Cannot format given Object as a Number');
  const name = numberClassOf(value) ?? '';
  if (name === 'BigDecimal') {
    const decimal = value as BigDecimal;
    return exactText(decimal.unscaledValue().toBigInt(), decimal.scale(), name, layout);
  }
  if (name === 'BigInteger') {
    const integer = value as BigInteger;
    return exactText(integer.toBigInt(), 0, integer.bitLength() < 64 ? 'long' : name, layout);
  }
  if (/^(Long|Integer|Short|Byte)$/.test(name)) return exactText(value.longValue(), 0, 'long', layout);
  return doubleText(value.doubleValue(), layout);
}
