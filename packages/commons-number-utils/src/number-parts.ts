// How every release's createNumber cuts up a text. It does not check the grammar; the parsers that follow do.
import { NumberFormatException } from '@java-numerics/java-lang';
import { digitValue } from '@java-numerics/java-lang/internal';

export interface NumberParts {
  /** Where the first point is, or -1. */
  point: number;
  /** Where the exponent's letter is taken to be, or -1. With both `e` and `E` in the text, it is past both. */
  marker: number;
  /** Where the digits before the point or the exponent end, or -1 if there is neither. */
  wholeEnd: number;
  /** Whether the last character is taken for a type suffix. */
  hasSuffix: boolean;
  /** The text without that suffix. */
  numeric: string;
  exponent: string | undefined;
}

export function cutUp(text: string, pointIsSuffix = false): NumberParts {
  const last = text.length - 1;
  const point = text.indexOf('.');
  const marker = text.indexOf('e') + text.indexOf('E') + 1;
  const hasSuffix = digitValue(text.charCodeAt(last)) > 9 && (pointIsSuffix || text[last] !== '.');
  const numeric = hasSuffix ? text.slice(0, last) : text;
  const exponent = marker >= 0 && marker < last ? numeric.slice(marker + 1) : undefined;
  return { point, marker, wholeEnd: point >= 0 ? point : marker, hasSuffix, numeric, exponent };
}

/** The test for a zero up to 3.12.0. It looks at the exponent instead of the fraction, and takes a suffix for a digit. */
export function looksLikeZero(text: string, start: number, { wholeEnd, exponent = '0' }: NumberParts): boolean {
  return /^0+$/.test(text.slice(start, wholeEnd < 0 ? undefined : wholeEnd)) && /^0+$/.test(exponent);
}

/** Whether a parsed value neither overflowed nor underflowed. `isZero` is asked only of a zero. */
export function isInRange(value: number | undefined, isZero: () => boolean): value is number {
  return value !== undefined && Math.abs(value) !== Infinity && (value !== 0 || isZero());
}

export function notValid(text: string): NumberFormatException {
  return new NumberFormatException(`${text} is not a valid number.`);
}
