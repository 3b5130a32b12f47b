// Finds a number in a text, between a format's affixes.
import type { Layout } from '../decimal/layout.js';
import { type Magnitude, scanMagnitude } from './scan-magnitude.js';

export interface Scanned {
  readonly negative: boolean;
  readonly magnitude: Magnitude;
  /** Where the next parse starts. */
  readonly end: number;
}

/** An index into a layout's prefixes and suffixes. */
type Side = typeof POSITIVE | typeof NEGATIVE;

const POSITIVE = 0;
const NEGATIVE = 1;

/** Unlike `startsWith`, this finds not even an empty part outside the text. */
export function standsAt(text: string, at: number, part: string): boolean {
  return at >= 0 && at <= text.length && text.startsWith(part, at);
}

/** Keeps the sides whose affix fits, and of two that do, the one with the longer affix. A tie keeps both. */
function bestSides(sides: Side[], affixes: readonly string[], fits: (affix: string) => boolean): Side[] {
  const fitting = sides.filter((side) => fits(affixes[side]));
  return fitting.filter((side) => fitting.every((other) => affixes[other].length <= affixes[side].length));
}

/** A strict format allows no text after the suffix. */
function isSuffixAt(text: string, at: number, suffix: string, isStrict: boolean): boolean {
  return text.startsWith(suffix, at) && (!isStrict || at + suffix.length === text.length);
}

/** Returns the number at `start`, or else the error index. */
export function scan(text: string, start: number, layout: Layout): Scanned | number {
  const { prefixes, suffixes, settings } = layout;
  const opened = bestSides([POSITIVE, NEGATIVE], prefixes, (prefix) => standsAt(text, start, prefix));
  if (opened.length === 0) return start;

  const magnitude = scanMagnitude(text, start + prefixes[opened[0]].length, layout);
  if (!magnitude) return start;

  const closed = bestSides(opened, suffixes, (suffix) => isSuffixAt(text, magnitude.end, suffix, settings.isStrict));
  if (closed.length !== 1) return magnitude.end;
  const [side] = closed;
  const suffixEnd = magnitude.end + suffixes[side].length;
  if (suffixEnd === start) return start;

  // A format for integers reads on to the suffix, and then goes back to the decimal separator.
  const end = settings.parsesIntegerOnly ? (magnitude.pointAt ?? suffixEnd) : suffixEnd;
  return { negative: side === NEGATIVE, magnitude, end };
}
