// Finds a number in a text, between a format's affixes.
import { digitValue } from '@java-numerics/java-lang/internal';
import type { Layout } from '../decimal/layout.js';

/** 0.`digits` × 10^`point`. The digits have no leading zeros, and keep the trailing ones for a `BigDecimal`'s scale. */
interface Magnitude {
  /** Absent for an infinity. */
  digits?: string;
  point: number;
  end: number;
  /** Where the decimal separator stands. */
  pointAt?: number;
}

export interface Scanned extends Magnitude {
  negative: boolean;
}

/** Past this, any exponent leaves the range of an int, whatever the length of the text. */
const HUGE_EXPONENT = 1e12;

/** Unlike `startsWith`, this finds not even an empty part outside the text. */
export function standsAt(text: string, at: number, part: string): boolean {
  return at >= 0 && at <= text.length && text.startsWith(part, at);
}

/** The format's own digits count, and so do those of any script. Anything else is worth more than 9. */
function digitAt(text: string, at: number, zero: string): number {
  if (at >= text.length) return 10;
  const code = text.charCodeAt(at);
  const own = code - zero.charCodeAt(0);
  return own >= 0 && own <= 9 ? own : digitValue(code);
}

/** Returns the most digits that may stand in a row. */
function longestRun({ settings }: Layout): number {
  return settings.isStrict && settings.isGrouped ? settings.groupSize : Infinity;
}

/** A strict format holds an exponent to the length of a group, too. */
function scanExponent(text: string, start: number, layout: Layout): [value: number, end: number] {
  const { exponent, minus, zero } = layout.settings.symbols;
  if (!text.startsWith(exponent, start)) return [0, start];
  const isNegative = text.startsWith(minus, start + exponent.length);
  const first = start + exponent.length + (isNegative ? minus.length : 0);
  let value = 0;
  let at = first;
  for (let digit; (digit = digitAt(text, at, zero)) < 10 && at - first < longestRun(layout); at++) {
    value = Math.min(value * 10 + digit, HUGE_EXPONENT);
  }
  // One that was cut short is taken for an overflow.
  if (value > 0 && digitAt(text, at, zero) < 10) value = HUGE_EXPONENT;
  const isPresent = at > first || (isNegative && digitAt(text, first, zero) < 10);
  return [isNegative ? -value : value, isPresent ? at : start];
}

function scanMagnitude(text: string, start: number, layout: Layout): Magnitude | undefined {
  const { symbols, isStrict, isGrouped, groupSize, parsesIntegerOnly } = layout.settings;
  if (text.startsWith(symbols.infinity, start)) return { point: 0, end: start + symbols.infinity.length };
  let digits = '';
  let point = 0;
  let at = start;
  let groupStart = start;
  let pointAt: number | undefined;
  /** A separator that no digit has followed is not part of the number. */
  let looseSeparator: number | undefined;
  let hasDigit = false;
  const isBadGroup = (): boolean => isStrict && groupStart > start && at - groupStart !== groupSize;
  // A fault in the groups only ends the number, and the suffix then fails to match. Where it does match, as it can if it
  // starts with the separator, Java has not yet placed the point.
  const cutShort = (end: number): Magnitude => ({ digits, point: pointAt === undefined ? 0 : point, end, pointAt });
  const groupEnd = (): number => (groupStart > start ? groupStart + groupSize : 1);

  let isAtOther = false;
  for (; at < text.length; at++) {
    const digit = digitAt(text, at, symbols.zero);
    if (digit < 10) {
      if (pointAt === undefined && groupStart === start && at - start === longestRun(layout)) return cutShort(at);
      hasDigit = true;
      looseSeparator = undefined;
      const isLeadingZero = digit === 0 && digits === '';
      if (pointAt === undefined ? !isLeadingZero : isLeadingZero) point += isLeadingZero ? -1 : 1;
      if (!isLeadingZero && (pointAt === undefined || !parsesIntegerOnly)) digits += digit;
    } else if (text[at] === layout.decimal) {
      if (isBadGroup()) return cutShort(Math.min(at, groupEnd()));
      if (pointAt !== undefined) break;
      if (parsesIntegerOnly && at === start) return undefined;
      pointAt = at;
    } else if (isGrouped && text[at] === layout.grouping) {
      if (isStrict && at === start) return cutShort(at);
      if (isBadGroup() || (isStrict && pointAt !== undefined)) return cutShort(Math.min(at, groupEnd()));
      if (pointAt !== undefined) break;
      looseSeparator = at;
      groupStart = at + 1;
    } else {
      isAtOther = true;
      break;
    }
  }

  if (isAtOther) {
    const [exponent, end] = scanExponent(text, at, layout);
    if (pointAt === undefined || !parsesIntegerOnly)
      point = Math.max(-0x80000000, Math.min(point + exponent, 0x7fffffff));
    at = end;
  }
  // Java measures the last group with the exponent in it.
  if (pointAt === undefined && isBadGroup()) return cutShort(Math.min(at - 1, groupEnd()));
  return hasDigit ? { digits, point, end: looseSeparator ?? at, pointAt } : undefined;
}

/** Of the positive and the negative side, keeps those that fit, and of two that do, the one with the longer affix. */
function bestSides(sides: number[], affixes: readonly string[], fits: (affix: string) => boolean): number[] {
  const fitting = sides.filter((side) => fits(affixes[side]));
  return fitting.filter((side) => fitting.every((other) => affixes[other].length <= affixes[side].length));
}

/** Returns the number at `start`, or else the error index. */
export function scan(text: string, start: number, layout: Layout): Scanned | number {
  const { prefixes, suffixes, settings } = layout;
  const opened = bestSides([0, 1], prefixes, (prefix) => standsAt(text, start, prefix));
  const magnitude = opened.length > 0 ? scanMagnitude(text, start + prefixes[opened[0]].length, layout) : undefined;
  if (!magnitude) return start;
  const { end, pointAt } = magnitude;
  const integerEnd = settings.parsesIntegerOnly ? pointAt : undefined;
  const closes = (suffix: string): boolean =>
    text.startsWith(suffix, end) && (!settings.isStrict || end + suffix.length === text.length);
  const closed = bestSides(opened, suffixes, closes);
  if (closed.length !== 1 || end + suffixes[closed[0]].length === start) return end;
  return { ...magnitude, negative: closed[0] === 1, end: integerEnd ?? end + suffixes[closed[0]].length };
}
