// How every release's createNumber cuts up a text. It does not check the grammar; the parsers that follow do.
import { digitValue } from '@java-numerics/java-lang/internal';

type Suffix = 'long' | 'float' | 'double' | 'other';

export interface TextParts {
  /** Where the first point is, or -1. */
  point: number;
  /** Where the exponent's letter is taken to be, or -1. With both `e` and `E` in the text, it is past both. */
  marker: number;
  /** Where the digits before the point or the exponent end, or -1 if there is neither. */
  wholeEnd: number;
  /** What the last character asks for, if it is taken for a type suffix. */
  suffix: Suffix | undefined;
  /** The text without that suffix. */
  numeric: string;
  exponent: string | undefined;
}

function suffixOf(letter: string): Suffix {
  if (letter === 'l' || letter === 'L') return 'long';
  if (letter === 'f' || letter === 'F') return 'float';
  return letter === 'd' || letter === 'D' ? 'double' : 'other';
}

export function cutUp(text: string, pointIsSuffix = false): TextParts {
  const last = text.length - 1;
  const point = text.indexOf('.');
  const marker = text.indexOf('e') + text.indexOf('E') + 1;
  const hasSuffix = digitValue(text.charCodeAt(last)) > 9 && (pointIsSuffix || text[last] !== '.');
  const suffix = hasSuffix ? suffixOf(text[last]) : undefined;
  const numeric = hasSuffix ? text.slice(0, last) : text;
  const exponent = marker >= 0 && marker < last ? numeric.slice(marker + 1) : undefined;
  return { point, marker, wholeEnd: point >= 0 ? point : marker, suffix, numeric, exponent };
}

/** The test for a zero up to 3.12.0. It looks at the exponent instead of the fraction, and takes a suffix for a digit. */
export function looksLikeZero(text: string, start: number, { wholeEnd, exponent = '0' }: TextParts): boolean {
  return /^0+$/.test(text.slice(start, wholeEnd < 0 ? undefined : wholeEnd)) && /^0+$/.test(exponent);
}

/** Whether a parsed value neither overflowed nor underflowed. `isZero` is asked only of a zero. */
export function isInRange(value: number | undefined, isZero: () => boolean): value is number {
  return value !== undefined && Math.abs(value) !== Infinity && (value !== 0 || isZero());
}
