// The text of a float or a double, made from character codes in one step. Joining pieces costs more.
import { POWERS_OF_TEN } from '../floating-point/powers-of-ten.js';
import { textFromCodes } from './text-from-codes.js';

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const UPPER_E = 0x45;

/** Where the digits end among the codes, with room on both sides for the rest. */
const DIGITS_END = 24;

const TENS = POWERS_OF_TEN;
/** The two codes of 00 to 99, the first in the low byte. */
const PAIRS = /* @__PURE__ */ Uint16Array.from(
  { length: 100 },
  (_, n) => (ZERO + Math.floor(n / 10)) | ((ZERO + (n % 10)) << 8),
);
const bytes = /* @__PURE__ */ new ArrayBuffer(40);
const codes = /* @__PURE__ */ new Uint8Array(bytes);
const view = /* @__PURE__ */ new DataView(bytes);

/** Filled on first use. */
let smallWholes: (string | undefined)[] | undefined;

/** Returns an int's digits and `.0`. Counts and indices are common, so the small ones are remembered. */
export function wholeText(value: number): string {
  if (value >>> 0 >= 4096) return value + '.0';
  return ((smallWholes ??= new Array<string>(4096))[value] ??= value + '.0');
}

function digitCount(value: number): number {
  const estimate = ((32 - Math.clz32(value)) * 1233) >> 12; // 1233 / 4096 is just under log10(2)
  return estimate + +(value >= TENS[estimate]);
}

function writeFour(start: number, value: number): void {
  const hundreds = (value * 5243) >> 19; // 5243 / 2^19 is just over 1/100
  view.setInt32(start, PAIRS[hundreds] | (PAIRS[value - hundreds * 100] << 16), true);
}

/** Writes nine digits, with zeros in front. */
function writeNine(start: number, value: number): void {
  const top = ((value >>> 0) / 1e8) | 0;
  const upperFive = ((value >>> 0) / 1e4) | 0;
  codes[start] = ZERO + top;
  writeFour(start + 1, upperFive - Math.imul(top, 1e4));
  writeFour(start + 5, value - Math.imul(upperFive, 1e4));
}

/** Returns where the exponent ends. What is not needed of it is overwritten. */
function writeExponent(end: number, order: number): number {
  const size = Math.abs(order);
  codes[end++] = UPPER_E;
  codes[end] = MINUS;
  end += +(order < 0);
  codes[end] = ZERO + ((size / 100) | 0);
  end += +(size >= 100);
  codes[end] = ZERO + (((size / 10) | 0) % 10);
  end += +(size >= 10);
  codes[end] = ZERO + (size % 10);
  return end + 1;
}

/**
 * Lays out (upper × 10^9 + lower) × 10^exponent, which is positive, as `Double.toString` does. The upper part is 0, or
 * has 7 or 8 digits.
 */
export function floatingText(negative: boolean, upper: number, lower: number, exponent: number): string {
  if (lower === 0) return floatingText(negative, 0, upper, exponent + 9);
  writeNine(DIGITS_END - 9, lower);
  if (upper !== 0) writeNine(DIGITS_END - 18, upper);
  const count = upper === 0 ? digitCount(lower) : 16 + +(upper >= 1e7);
  let first = DIGITS_END - count;
  let end = DIGITS_END;
  while (codes[end - 1] === ZERO) end--;

  const order = exponent + count - 1;
  const isPlain = order >= -3 && order < 7;
  if (isPlain) for (let zeros = order; zeros < 0; zeros++) codes[--first] = ZERO;
  const fraction = first + (isPlain && order > 0 ? order + 1 : 1);
  while (end <= fraction) codes[end++] = ZERO;
  // The whole part moves left, to make room for the point.
  for (let i = first; i < fraction; i++) codes[i - 1] = codes[i];
  codes[fraction - 1] = POINT;
  codes[first - 2] = MINUS;
  const start = first - 1 - +negative;
  return textFromCodes(codes, start, (isPlain ? end : writeExponent(end, order)) - start);
}
