import { grouped } from '../digits/numerals.js';
import { requireLength } from '../limit.js';
import { type Affix, CURRENCY, isSameAffix, PER_MILL, type Syntax } from './affix.js';
import type { Settings } from './settings.js';

function quoted(text: string, syntax: Syntax): string {
  const { zero, digit, decimal, grouping, patternSeparator, minus, percent, perMill } = syntax;
  const specials = [zero, digit, decimal, grouping, patternSeparator, minus, percent, perMill, CURRENCY];
  const escaped = text.replaceAll("'", "''");
  return specials.some((special) => text.includes(special)) ? `'${escaped}'` : escaped;
}

function affixPattern(affix: Affix, syntax: Syntax): string {
  if (typeof affix === 'string') return quoted(affix, syntax);
  const signs: Record<string, string> = { '-': syntax.minus, '%': syntax.percent, [PER_MILL]: syntax.perMill };
  // Java quotes the stretches between apostrophes one by one.
  const literal = (text: string): string =>
    text
      .split("'")
      .map((stretch) => quoted(stretch, syntax))
      .join("''");
  return affix.map((part) => (typeof part === 'string' ? literal(part) : (signs[part.sign] ?? part.sign))).join('');
}

function numberPattern(settings: Settings, { zero, digit, decimal, grouping, exponent }: Syntax): string {
  const { minInteger, maxInteger, minFraction, maxFraction, hasExponent, exponentDigits, groupSize } = settings;
  const length = hasExponent ? maxInteger : Math.max(groupSize, minInteger) + 1;
  requireLength(length + maxFraction);
  const whole = grouped(zero.repeat(minInteger).padStart(length, digit), settings.isGrouped ? groupSize : 0, grouping);
  const point = maxFraction > 0 || settings.showsSeparator ? decimal : '';
  const power = hasExponent ? exponent + zero.repeat(exponentDigits) : '';
  return whole + point + zero.repeat(minFraction).padEnd(maxFraction, digit) + power;
}

function isNegativeImplied(settings: Settings): boolean {
  const { positivePrefix, positiveSuffix, negativePrefix, negativeSuffix, symbols, texts } = settings;
  if (!isSameAffix(negativeSuffix, positiveSuffix)) return false;
  // The two sides share one prefix only after a pattern whose negative side was malformed.
  if (typeof positivePrefix === 'string' || negativePrefix === positivePrefix) {
    return (
      typeof negativePrefix === typeof positivePrefix && texts.negativePrefix === symbols.minus + texts.positivePrefix
    );
  }
  return isSameAffix(negativePrefix, [{ sign: '-' }, ...positivePrefix]);
}

/**
 * Returns the pattern of the settings. The negative side is left out where it only adds a minus sign. The number may
 * have the monetary separators, while the syntax still decides what an affix must quote.
 */
export function writePattern(
  settings: Settings,
  syntax: Syntax,
  { decimal, grouping }: Pick<Syntax, 'decimal' | 'grouping'> = syntax,
): string {
  const { positivePrefix, positiveSuffix, negativePrefix, negativeSuffix } = settings;
  const number = numberPattern(settings, { ...syntax, decimal, grouping });
  const side = (prefix: Affix, suffix: Affix): string =>
    affixPattern(prefix, syntax) + number + affixPattern(suffix, syntax);
  return (
    side(positivePrefix, positiveSuffix) +
    (isNegativeImplied(settings) ? '' : syntax.patternSeparator + side(negativePrefix, negativeSuffix))
  );
}
