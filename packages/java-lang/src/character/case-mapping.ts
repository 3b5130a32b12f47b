// Unicode 16's simple mappings, from one character to one. JavaScript's own may give several, and follow the engine.
import { codePointArg } from '../internal/arguments/characters.js';
import type { char, int } from '../primitive-types.js';
import { TO_LOWER_CASE, TO_UPPER_CASE, UPPER_TO_TITLE_CASE } from './tables/case-mappings.js';

const ROW = 4;

/** Finds the last run that starts at or before the code, and returns its distance if the code is one of its own. */
function distanceIn(runs: readonly number[], code: int): int {
  let low = 0;
  for (let high = runs.length / ROW; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (runs[middle * ROW] <= code) low = middle;
    else high = middle;
  }
  const row = low * ROW;
  const offset = code - runs[row];
  const step = runs[row + 2];
  return offset >= 0 && offset < runs[row + 1] * step && offset % step === 0 ? runs[row + 3] : 0;
}

function upperCaseOf(code: int): int {
  return code + distanceIn(TO_UPPER_CASE, code);
}

function lowerCaseOf(code: int): int {
  return code + distanceIn(TO_LOWER_CASE, code);
}

/** Returns what Java compares when it ignores case. Both steps are needed: U+0131 and U+0130 each meet `i` by one. */
export function withoutCase(code: int): int {
  return lowerCaseOf(upperCaseOf(code));
}

function inFormOf(character: char | int, code: int): char | int {
  return typeof character === 'string' ? String.fromCharCode(code) : code;
}

/**
 * Returns a `char` in upper case, or as it is if it has no upper case of one `char`.
 *
 * @example toUpperCase('\u00df') === '\u00df' // true, where '\u00df'.toUpperCase() is 'SS'
 */
export function toUpperCase(character: char): char;
/** Returns a code point in upper case, or as it is. */
export function toUpperCase(codePoint: int): int;
export function toUpperCase(character: char | int): char | int {
  return inFormOf(character, upperCaseOf(codePointArg(character)));
}

/**
 * Returns a `char` in lower case, or as it is.
 *
 * @example toLowerCase('\u0130') // 'i', where '\u0130'.toLowerCase() has two units
 */
export function toLowerCase(character: char): char;
/** Returns a code point in lower case, or as it is. */
export function toLowerCase(codePoint: int): int;
export function toLowerCase(character: char | int): char | int {
  return inFormOf(character, lowerCaseOf(codePointArg(character)));
}

/** Returns a `char` as it would start a capitalised word. For all but a few, that is its upper case. */
export function toTitleCase(character: char): char;
/** Returns a code point as it would start a capitalised word. */
export function toTitleCase(codePoint: int): int;
export function toTitleCase(character: char | int): char | int {
  const code = codePointArg(character);
  return inFormOf(character, upperCaseOf(code) + distanceIn(UPPER_TO_TITLE_CASE, code));
}
