// Number() reads a long plain decimal faster than a script can even look at its characters. This finds, from a few of
// them, the texts on which it must agree with Java.

const PLUS = 0x2b;
const ZERO = 0x30;
const NINE = 0x39;
const LOWER_E = 0x65;
const LOWER_CASE = 0x20;

/** Up to this length our own scanner is ahead. */
const SHORT_LENGTH = 8;
/** ECMAScript promises the nearest double only up to 20 significant digits. */
const EXACT_LENGTH = 20;
/** As in `e-308`. */
const LONGEST_EXPONENT = 5;

/** Whether a longer text has an exponent that starts in time. */
function hasEarlyExponent(text: string): boolean {
  let index = text.length - LONGEST_EXPONENT;
  while (index <= EXACT_LENGTH && (text.charCodeAt(index) | LOWER_CASE) !== LOWER_E) index++;
  return index <= EXACT_LENGTH;
}

/**
 * Returns the double that `text` spells, or declines with NaN.
 *
 * Beyond Java's decimals, Number() takes Unicode blanks around a number, `0x`, `0o` and `0b` before one, and `Infinity`.
 * Each of those has an end outside `+` to `9`, or a letter after a first 0.
 */
export function engineValue(text: unknown): number {
  if (typeof text !== 'string' || text.length <= SHORT_LENGTH || text.length > EXACT_LENGTH + LONGEST_EXPONENT)
    return NaN;
  // Converting before checking is faster by a few percent.
  const value = Number(text);
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  if (first < PLUS || first > NINE || last < PLUS || last > NINE) return NaN;
  if (first === ZERO && text.charCodeAt(1) > NINE) return NaN;
  return text.length <= EXACT_LENGTH || hasEarlyExponent(text) ? value : NaN;
}
