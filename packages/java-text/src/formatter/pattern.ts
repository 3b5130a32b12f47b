// Splits a pattern into text and specifiers. As in Java, all of it is checked before any argument is looked at.
import type { Release } from './edition.js';
import {
  DuplicateFormatFlagsException,
  IllegalFormatArgumentIndexException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  UnknownFormatConversionException,
} from './exceptions.js';
import { ABSENT, FLAGS, type Specifier, validate } from './specifier.js';

export type Piece = string | Specifier;

/** A width cannot start with the flag 0, so no digit has two readings and a failed match takes linear time. */
const SPECIFIER = /(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([tT]?[a-zA-Z%])/y;

const CACHED_PATTERNS = 256;
const CACHED_LENGTH = 1000;
const caches: Partial<Record<Release, Map<string, Piece[]>>> = {};

function intIn(text: string | undefined, Refusal: new (value: number) => Error): number {
  if (text === undefined) return ABSENT;
  if (Number(text) > 0x7fffffff) throw new Refusal(-0x80000000);
  return Number(text);
}

function sortedFlags(text: string): string {
  for (let i = 1; i < text.length; i++) {
    if (text.indexOf(text[i]) < i) throw new DuplicateFormatFlagsException(text[i]);
  }
  return [...FLAGS].filter((flag) => text.includes(flag)).join('');
}

function specifierOf(
  [text, position, flagText, widthText, precisionText, letters]: string[],
  isLast: boolean,
  release: Release,
): Specifier {
  const index = intIn(position, IllegalFormatArgumentIndexException);
  if (index === 0) throw new IllegalFormatArgumentIndexException(0);
  const flags = sortedFlags(flagText);
  const specifier = {
    index: flags.endsWith('<') || /^[%n]/.test(letters) ? ABSENT : index,
    flags,
    width: intIn(widthText, IllegalFormatWidthException),
    precision: intIn(precisionText, IllegalFormatPrecisionException),
    conversion: letters[0].toLowerCase() + letters.slice(1),
    isUpperCase: /^[A-Z]/.test(letters),
    release,
  };
  // JDK 25 has not yet stored the letter when it finds that no date field follows.
  if (release > 17 && /.t$/i.test(text) && letters.length === 1 && !isLast)
    throw new UnknownFormatConversionException('\0');
  if (!/[bhscxega]|../i.test(letters) && !'dofn%'.includes(letters)) {
    throw new UnknownFormatConversionException(letters);
  }
  validate(specifier);
  return specifier;
}

function split(pattern: string, release: Release): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  for (let percent; (percent = pattern.indexOf('%', start)) >= 0; start = SPECIFIER.lastIndex) {
    if (percent > start) pieces.push(pattern.slice(start, percent));
    SPECIFIER.lastIndex = percent + 1;
    const match = SPECIFIER.exec(pattern);
    if (!match) throw new UnknownFormatConversionException(pattern[percent + 1] ?? '%');
    pieces.push(specifierOf(match, SPECIFIER.lastIndex === pattern.length, release));
  }
  if (start < pattern.length) pieces.push(pattern.slice(start));
  return pieces;
}

/** Returns the pieces of a pattern. A program has few patterns, so the recent short ones are remembered. */
export function piecesOf(pattern: string, release: Release): Piece[] {
  const cache = (caches[release] ??= new Map<string, Piece[]>());
  let pieces = cache.get(pattern);
  if (pieces === undefined) {
    pieces = split(pattern, release);
    if (cache.size === CACHED_PATTERNS) cache.clear();
    if (pattern.length <= CACHED_LENGTH) cache.set(pattern, pieces);
  }
  return pieces;
}
