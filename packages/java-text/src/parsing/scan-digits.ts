// Reads the runs of digits in a number: the groups of its whole part, its fraction and its exponent.
import { digitValue } from '@java-numerics/java-lang/internal';
import type { Layout } from '../decimal/layout.js';

/** What stands before the decimal separator. */
export interface WholePart {
  /** With any leading zeros. */
  readonly digits: string;
  readonly end: number;
  /** Whether a strict format stopped at a fault in the groups. */
  readonly isFaulty: boolean;
  /** Where the last group must end. Only a strict format says so, and only after a grouping separator. */
  readonly dueEnd: number | undefined;
  /** Whether no digit follows the last grouping separator. */
  readonly endsInSeparator: boolean;
}

export interface Exponent {
  readonly value: number;
  readonly end: number;
}

/** Past this, any exponent leaves the range of an int, whatever the length of the text. */
const HUGE_EXPONENT = 1e12;
const NO_DIGIT = 10;

/** The format's own digits count, and so do those of any script. */
function digitAt(text: string, at: number, { settings }: Layout): number {
  if (at >= text.length) return NO_DIGIT;
  const code = text.charCodeAt(at);
  const own = code - settings.symbols.zero.charCodeAt(0);
  return own >= 0 && own <= 9 ? own : Math.min(digitValue(code), NO_DIGIT);
}

function isDigitAt(text: string, at: number, layout: Layout): boolean {
  return digitAt(text, at, layout) !== NO_DIGIT;
}

/** A character that is both separators counts as the decimal one. */
export function isGroupingAt(text: string, at: number, { settings, grouping, decimal }: Layout): boolean {
  return settings.isGrouped && text[at] === grouping && grouping !== decimal;
}

/** Returns up to `most` digits from `start`, in ASCII. Each took one character of the text. */
export function scanDigits(text: string, start: number, layout: Layout, most = Infinity): string {
  let digits = '';
  while (digits.length < most) {
    const digit = digitAt(text, start + digits.length, layout);
    if (digit === NO_DIGIT) break;
    digits += digit;
  }
  return digits;
}

/** Returns the most digits that a number may start with. A strict format holds an exponent to that, too. */
function longestRun({ settings }: Layout): number {
  return settings.isStrict && settings.isGrouped ? settings.groupSize : Infinity;
}

function faultyPart(digits: string, end: number): WholePart {
  return { digits, end, isFaulty: true, dueEnd: undefined, endsInSeparator: false };
}

/** Reads groups of digits, and the separators between them. Whether the last group is whole is left to the caller. */
export function scanWholePart(text: string, start: number, layout: Layout): WholePart {
  const { isStrict, groupSize } = layout.settings;
  let digits = scanDigits(text, start, layout, longestRun(layout));
  let end = start + digits.length;
  const isFirstGroupLong = isDigitAt(text, end, layout);
  const isFirstGroupMissing = isStrict && digits === '' && isGroupingAt(text, end, layout);
  if (isFirstGroupLong || isFirstGroupMissing) return faultyPart(digits, end);

  let dueEnd: number | undefined;
  let endsInSeparator = false;
  while (isGroupingAt(text, end, layout)) {
    if (dueEnd !== undefined && end !== dueEnd) return faultyPart(digits, Math.min(end, dueEnd));
    const groupStart = end + 1;
    const group = scanDigits(text, groupStart, layout);
    digits += group;
    end = groupStart + group.length;
    endsInSeparator = group === '';
    if (isStrict) dueEnd = groupStart + groupSize;
  }
  return { digits, end, isFaulty: false, dueEnd, endsInSeparator };
}

/** Reads the exponent at `start`. Where there is none, it is 0 and takes no text. */
export function scanExponent(text: string, start: number, layout: Layout): Exponent {
  const { exponent: separator, minus } = layout.settings.symbols;
  if (!text.startsWith(separator, start)) return { value: 0, end: start };
  const signStart = start + separator.length;
  const isNegative = text.startsWith(minus, signStart);
  const digitsStart = isNegative ? signStart + minus.length : signStart;
  const digits = scanDigits(text, digitsStart, layout, longestRun(layout));
  const end = digitsStart + digits.length;
  const isCutShort = isDigitAt(text, end, layout);
  // Under a group size of 0 no digit is read, but a minus sign before one is.
  if (digits === '') return { value: 0, end: isNegative && isCutShort ? end : start };

  const written = Math.min(Number(digits), HUGE_EXPONENT);
  // Java takes an exponent that was cut short for an overflow.
  const size = isCutShort && written > 0 ? HUGE_EXPONENT : written;
  return { value: isNegative ? -size : size, end };
}
