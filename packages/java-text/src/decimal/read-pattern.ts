// Reads a DecimalFormat pattern. Java accepts more than its Javadoc's grammar, and so does this.
import { asByte, IllegalArgumentException } from '@java-numerics/java-lang';
import { CURRENCY, isSameAffix, PER_MILL, type Sign, type Syntax } from './affix.js';
import { LARGEST_GROUP, MOST_FRACTION_DIGITS, type Shape, UNLIMITED } from './settings.js';

type Parts = (string | Sign)[];

export type Draft = { -readonly [Key in keyof Shape]?: Shape[Key] };

const EMPTY_PATTERN = { minInteger: 0, maxInteger: UNLIMITED, minFraction: 0, maxFraction: MOST_FRACTION_DIGITS };

/** One side of the `;`. */
interface Subpattern {
  prefix: Parts;
  suffix: Parts;
  /** The number's part, in the characters `#0,.` whatever the syntax. */
  picture: string;
  multiplier: number;
  /** Where the other side starts, or 0. */
  next: number;
}

function refusal(reason: string, pattern: string): Error {
  return new IllegalArgumentException(`${reason} pattern "${pattern}"`);
}

function addText(parts: Parts, text: string): void {
  const last = parts.at(-1);
  if (typeof last === 'string') parts[parts.length - 1] = last + text;
  // Java pairs a currency sign with the next one even if that is quoted.
  else if (text === CURRENCY && last?.sign === CURRENCY) parts[parts.length - 1] = { sign: CURRENCY + CURRENCY };
  else parts.push(text);
}

/** Reads the positive side, or from `negativeStart` the negative one, of which only the affixes count. */
function readSubpattern(pattern: string, negativeStart: number | undefined, syntax: Syntax, shape: Draft): Subpattern {
  const side: Subpattern = { prefix: [], suffix: [], picture: '', multiplier: 1, next: 0 };
  const numberCharacters = syntax.digit + syntax.zero + syntax.grouping + syntax.decimal;
  const isNegative = negativeStart !== undefined;
  let parts = side.prefix;
  let at = negativeStart ?? 0;
  let hasDigit = false;
  let hasZero = false;
  let zerosEnded = false;
  let hasPoint = false;

  /** Reads a run of the number's characters. Java lets another run follow in the middle of the suffix. */
  function readNumber(): void {
    parts = side.suffix;
    while (at < pattern.length) {
      const kind = '#0,.'[numberCharacters.indexOf(pattern[at])];
      if (kind) {
        if (!isNegative) addToPicture(kind);
        at++;
      } else if ((syntax.exponent !== '' || !isNegative) && pattern.startsWith(syntax.exponent, at)) {
        at += syntax.exponent.length;
        if (!isNegative) return readExponent();
      } else return;
    }
  }

  function addToPicture(kind: string): void {
    if (kind === '0' && zerosEnded) throw refusal("Unexpected '0' in", pattern);
    if (kind === '.' && hasPoint) throw refusal('Multiple decimal separators in', pattern);
    hasPoint ||= kind === '.';
    hasZero ||= kind === '0';
    hasDigit ||= hasZero || kind === '#';
    zerosEnded ||= hasZero && kind === '#';
    side.picture += kind;
  }

  function readExponent(): void {
    if (shape.hasExponent) throw refusal('Multiple exponential symbols in', pattern);
    const start = at;
    while (pattern[at] === syntax.zero) at++;
    shape.hasExponent = true;
    // Java counts them in a byte.
    shape.exponentDigits = Math.max(asByte(at - start), 0);
    if (!hasDigit || shape.exponentDigits === 0) throw refusal('Malformed exponential', pattern);
  }

  let isQuoted = false;
  while (at < pattern.length) {
    const character = pattern[at];
    if (!isQuoted && numberCharacters.includes(character)) {
      readNumber();
      continue;
    }
    at++;
    const isDoubled = (character === "'" || (character === CURRENCY && !isQuoted)) && pattern[at] === character;
    if (isDoubled) at++;
    if (character === "'" && !isDoubled) isQuoted = !isQuoted;
    else if (isQuoted || character === "'") addText(parts, character);
    else if (character === CURRENCY) {
      parts.push({ sign: isDoubled ? CURRENCY + CURRENCY : CURRENCY });
      shape.isMoney = true;
    } else if (character === syntax.patternSeparator) {
      if (parts === side.prefix || isNegative) throw refusal(`Unquoted special character '${character}' in`, pattern);
      side.next = at;
      break;
    } else if (character === syntax.percent || character === syntax.perMill) {
      if (side.multiplier !== 1) throw refusal('Too many percent/per mille characters in', pattern);
      side.multiplier = character === syntax.percent ? 100 : 1000;
      parts.push({ sign: side.multiplier === 100 ? '%' : PER_MILL });
    } else if (character === syntax.minus) parts.push({ sign: '-' });
    else addText(parts, character);
  }
  if (isQuoted) throw refusal('Malformed', pattern);
  return side;
}

function count(text: string, character: string): number {
  return text.split(character).length - 1;
}

/** Returns the digits and the grouping that a picture asks for. */
function readPicture(picture: string, hasExponent: boolean, pattern: string): Draft {
  // With no zero at all, the digit next to the point is taken for one.
  let digits = picture.replaceAll(',', '');
  if (!digits.includes('0')) digits = digits.replace(/#\.|^\.#/, (pair) => pair.replace('#', '0'));
  const [whole, fraction = ''] = digits.split('.');
  // A comma in the fraction starts a group that never gets a digit.
  const comma = picture.lastIndexOf(',');
  const lastGroup = comma < 0 ? Infinity : picture.split('.')[0].slice(comma + 1).length;
  if (lastGroup === 0 || whole.includes('0#') || fraction.includes('#0')) throw refusal('Malformed', pattern);
  const isGrouped = lastGroup <= LARGEST_GROUP;
  const minInteger = count(whole, '0');
  return {
    minInteger,
    maxInteger: hasExponent ? whole.length : UNLIMITED,
    minFraction: count(fraction, '0'),
    maxFraction: fraction.length,
    isGrouped,
    groupSize: isGrouped ? lastGroup : 0,
    showsSeparator: picture.includes('.') && (whole === '' || fraction === ''),
  };
}

/**
 * Writes what a pattern sets into `shape`. As in Java, what was read before a fault stays written.
 *
 * @throws IllegalArgumentException with Java's message if the pattern is malformed.
 */
export function readPattern(pattern: string, syntax: Syntax, shape: Draft): void {
  shape.hasExponent = shape.isMoney = shape.showsSeparator = false;
  const positive = readSubpattern(pattern, undefined, syntax, shape);
  const { prefix, suffix, multiplier, next } = positive;
  const digits =
    pattern === '' ? EMPTY_PATTERN : { ...readPicture(positive.picture, shape.hasExponent, pattern), multiplier };
  Object.assign(shape, digits, {
    positivePrefix: prefix,
    positiveSuffix: suffix,
    negativePrefix: prefix,
    negativeSuffix: suffix,
  });
  // Without a `;`, Java reads the whole pattern again, by the looser rules of the negative side.
  const negative = next < pattern.length ? readSubpattern(pattern, next, syntax, shape) : positive;
  const isSame = isSameAffix(negative.prefix, prefix) && isSameAffix(negative.suffix, suffix);
  shape.negativePrefix = isSame ? [{ sign: '-' }, ...prefix] : negative.prefix;
  shape.negativeSuffix = negative.suffix;
}
