import { nudged } from '../../inputs/floating.js';
import type { Literal } from '../../inputs/literal.js';

/** Cases by their reason. */
export type Cases = Record<string, Literal[]>;

/** More cases for the operations whose signature matches. They are worked out only when one is asked for. */
export type ThresholdRule = [signatures: RegExp, cases: () => Cases];

const scratch = new DataView(new ArrayBuffer(8));

export function fromWords(high: number, low = 0): number {
  scratch.setUint32(0, high);
  scratch.setUint32(4, low);
  return scratch.getFloat64(0);
}

/** Returns the top 32 bits of a double, unsigned. */
export function highWordOf(value: number): number {
  scratch.setFloat64(0, value);
  return scratch.getUint32(0);
}

/** Returns the integers from `first` to `last`, both included. */
export function range(first: number, last: number, step = 1): number[] {
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);
}

/** Returns a value other than zero, between its two neighbours. */
export function withNeighbours(value: number): number[] {
  return [nudged(value, -1), value, nudged(value, 1)];
}

export function withBothSigns(values: number[]): number[] {
  return values.flatMap((value) => [value, -value]);
}

/** Returns a text with each character in turn one code lower, one code higher and left out. */
export function misspellings(text: string): string[] {
  return [...text].flatMap((_, at) =>
    [...[-1, 1].map((step) => String.fromCharCode(text.charCodeAt(at) + step)), ''].map(
      (other) => text.slice(0, at) + other + text.slice(at + 1),
    ),
  );
}
