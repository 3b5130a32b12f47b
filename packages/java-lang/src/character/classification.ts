// What a character is in Unicode 16. A regular expression would follow the engine's version.
import { codePointArg } from '../internal/arguments/characters.js';
import type { char, int } from '../primitive-types.js';
import {
  COMBINING_SPACING_MARK,
  CONNECTOR_PUNCTUATION,
  CURRENCY_SYMBOL,
  DECIMAL_DIGIT_NUMBER,
  FORMAT,
  LETTER_NUMBER,
  LOWERCASE_LETTER,
  NON_SPACING_MARK,
  OTHER_LETTER,
  TITLECASE_LETTER,
  UNASSIGNED,
  UPPERCASE_LETTER,
} from './categories.js';
import { MAX_CODE_POINT } from './constants.js';
import { isISOControl, isWhitespace } from './spaces.js';
import { CATEGORY_RUNS } from './tables/categories.js';
import {
  IDEOGRAPHIC,
  OTHER_ALPHABETIC,
  OTHER_ID_PART,
  OTHER_ID_START,
  OTHER_LOWERCASE,
  OTHER_UPPERCASE,
} from './tables/properties.js';

let categories: Uint8Array | undefined;

function expandCategories(): Uint8Array {
  const expanded = new Uint8Array(MAX_CODE_POINT + 1);
  for (let run = 0, code = 0; run < CATEGORY_RUNS.length; run += 2) {
    expanded.fill(CATEGORY_RUNS[run + 1], code, (code += CATEGORY_RUNS[run]));
  }
  return expanded;
}

/** The table has the lengths of runs that lack and have a property, in turn. */
function hasProperty(character: char | int, lengths: readonly number[]): boolean {
  const code = codePointArg(character);
  for (let run = 0, end = 0; run < lengths.length; run++) {
    end += lengths[run];
    if (code < end) return run % 2 === 1;
  }
  return false;
}

/** Returns the general category of a `char` or a code point, such as `Character.UPPERCASE_LETTER`. */
export function getType(character: char | int): int {
  const code = codePointArg(character);
  categories ??= expandCategories();
  return code >= 0 && code <= MAX_CODE_POINT ? categories[code] : UNASSIGNED;
}

/** Returns whether Unicode 16 assigns a `char` or a code point. */
export function isDefined(character: char | int): boolean {
  return getType(character) !== UNASSIGNED;
}

/** Returns whether a `char` or a code point is a letter in any script. */
export function isLetter(character: char | int): boolean {
  const category = getType(character);
  return category >= UPPERCASE_LETTER && category <= OTHER_LETTER;
}

/** Returns whether a `char` or a code point is a letter or a decimal digit in any script. */
export function isLetterOrDigit(character: char | int): boolean {
  return isLetter(character) || getType(character) === DECIMAL_DIGIT_NUMBER;
}

/**
 * Returns whether a `char` or a code point is in upper case. Not all of those are letters.
 *
 * @example isUpperCase('\u2167') // true, the Roman numeral VIII
 */
export function isUpperCase(character: char | int): boolean {
  return getType(character) === UPPERCASE_LETTER || hasProperty(character, OTHER_UPPERCASE);
}

/** Returns whether a `char` or a code point is in lower case. Not all of those are letters. */
export function isLowerCase(character: char | int): boolean {
  return getType(character) === LOWERCASE_LETTER || hasProperty(character, OTHER_LOWERCASE);
}

/** Returns whether a `char` or a code point is in title case, as `'\u01c5'` is. `'A'` is not. */
export function isTitleCase(character: char | int): boolean {
  return getType(character) === TITLECASE_LETTER;
}

function isLetterOrLetterNumber(character: char | int): boolean {
  return isLetter(character) || getType(character) === LETTER_NUMBER;
}

/** Returns whether a `char` or a code point is a letter, a numeral made of letters, or a mark such as a vowel sign. */
export function isAlphabetic(character: char | int): boolean {
  return isLetterOrLetterNumber(character) || hasProperty(character, OTHER_ALPHABETIC);
}

/** Returns whether a `char` or a code point is an ideograph, as those of Chinese are. */
export function isIdeographic(character: char | int): boolean {
  return hasProperty(character, IDEOGRAPHIC);
}

/** Returns whether a `char` or a code point is a format character, or a control that is no kind of white space. */
export function isIdentifierIgnorable(character: char | int): boolean {
  if (!isISOControl(character)) return getType(character) === FORMAT;
  return !isWhitespace(character);
}

/** What may follow the start of either kind of identifier. */
function continuesIdentifier(character: char | int): boolean {
  switch (getType(character)) {
    case DECIMAL_DIGIT_NUMBER:
    case CONNECTOR_PUNCTUATION:
    case NON_SPACING_MARK:
    case COMBINING_SPACING_MARK:
      return true;
    default:
      return isLetterOrLetterNumber(character) || isIdentifierIgnorable(character);
  }
}

/** Returns whether a Java identifier may start with a `char` or a code point. */
export function isJavaIdentifierStart(character: char | int): boolean {
  const category = getType(character);
  return category === CURRENCY_SYMBOL || category === CONNECTOR_PUNCTUATION || isLetterOrLetterNumber(character);
}

/** Returns whether a Java identifier may go on with a `char` or a code point. */
export function isJavaIdentifierPart(character: char | int): boolean {
  return continuesIdentifier(character) || getType(character) === CURRENCY_SYMBOL;
}

/** Returns whether a Unicode identifier may start with a `char` or a code point. */
export function isUnicodeIdentifierStart(character: char | int): boolean {
  return isLetterOrLetterNumber(character) || hasProperty(character, OTHER_ID_START);
}

/** Returns whether a Unicode identifier may go on with a `char` or a code point. */
export function isUnicodeIdentifierPart(character: char | int): boolean {
  return continuesIdentifier(character) || hasProperty(character, OTHER_ID_PART);
}
