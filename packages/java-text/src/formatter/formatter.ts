// Matches a pattern's specifiers with their arguments.
import { isArrayArg, nonNull, requireStringLength, stringArg, wrongType } from '@java-numerics/java-lang/internal';
import { requireLength } from '../limit.js';
import { defaultLocales } from '../locale/default-locale.js';
import type { Locale } from '../locale/locale.js';
import { characterOf, hashOf, textOf, truthOf } from './arguments.js';
import { type Edition, type Numerals, US_NUMERALS } from './edition.js';
import { MissingFormatArgumentException } from './exceptions.js';
import { convertFloating } from './floating.js';
import { convertInteger } from './integers.js';
import { piecesOf } from './pattern.js';
import { ABSENT, forbidFlags, has, type Specifier, spell } from './specifier.js';

/** `toLocaleUpperCase` would depend on the engine's `Intl`, so the languages with rules of their own are spelt out. */
function upperCase(text: string, locale: Locale | undefined): string {
  const language = (locale ?? defaultLocales().FORMAT)?.getLanguage();
  if (language === 'tr' || language === 'az') text = text.replaceAll('i', '\u0130');
  // The dot of an i goes, also after marks that stand below the letter.
  if (language === 'lt') text = text.replace(/(\p{Soft_Dotted}[\u0316-\u0319\u031b-\u033c]*)\u0307/gu, '$1');
  return text.toUpperCase();
}

function generalText(value: unknown, specifier: Specifier, edition: Edition): string {
  const { conversion } = specifier;
  if (conversion === 'b') return String(truthOf(value));
  if (conversion === 's' && has(specifier, '#')) forbidFlags(specifier, '#');
  if (value == null) return 'null';
  if (conversion === 'h') return (hashOf(value) >>> 0).toString(16);
  return conversion === 'c' ? characterOf(value) : textOf(value, edition);
}

function convert(
  value: unknown,
  specifier: Specifier,
  locale: Locale | undefined,
  numerals: Numerals,
  edition: Edition,
): string {
  if (value != null) {
    switch (specifier.conversion) {
      case 'f':
      case 'e':
      case 'g':
      case 'a':
        return convertFloating(value, specifier, numerals, edition);
      case 'd':
      case 'x':
      case 'o':
        return convertInteger(value, specifier, numerals);
    }
  }
  const whole = generalText(value, specifier, edition);
  const text = specifier.precision === ABSENT ? whole : whole.slice(0, specifier.precision);
  return specifier.isUpperCase ? upperCase(text, locale) : text;
}

function justified(text: string, specifier: Specifier): string {
  const { width } = specifier;
  if (text.length >= width) return text;
  requireLength(width);
  return has(specifier, '-') ? text.padEnd(width) : text.padStart(width);
}

function render(pattern: string, given: unknown[], locale: Locale | undefined, edition: Edition): string {
  const args = given.length === 1 && typeof given[0] === 'object' && isArrayArg(given[0]) ? given[0] : given;
  const numerals = locale ? edition.numeralsOf(locale) : US_NUMERALS;
  let text = '';
  let next = 0;
  let position = ABSENT;
  for (const piece of piecesOf(pattern, edition.release)) {
    let part: string;
    if (typeof piece === 'string') part = piece;
    else if (piece.conversion === 'n') part = '\n';
    else if (piece.conversion === '%') part = justified('%', piece);
    else {
      if (!has(piece, '<')) position = piece.index === ABSENT ? next++ : piece.index - 1;
      if (position === ABSENT || position >= args.length) throw new MissingFormatArgumentException(spell(piece));
      part = justified(convert(args[position], piece, locale, numerals, edition), piece);
    }
    requireStringLength(text.length + part.length);
    text += part;
  }
  return text;
}

/** Runs either overload of `format`. */
export function formatAs(edition: Edition, first: unknown, rest: unknown[]): string {
  if (typeof first === 'string') return render(first, rest, defaultLocales().FORMAT, edition);
  if (first != null && !Object(first)[Symbol.for('java-numerics.Locale')]) {
    throw wrongType(first, 'a pattern or a Locale', 'pass a string, or Locale.forLanguageTag(tag)');
  }
  const pattern = nonNull(stringArg(rest[0]), 'The pattern');
  return render(pattern, rest.slice(1), (first ?? undefined) as Locale | undefined, edition);
}
