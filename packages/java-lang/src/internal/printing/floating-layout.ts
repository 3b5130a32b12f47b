// The text of a float or a double, made from character codes in one step. Joining pieces costs more.
import { POWERS_OF_TEN } from '../floating-point/powers-of-ten.js';

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const UPPER_E = 0x45;

const TENS = POWERS_OF_TEN;

// Both are filled on first use.
const codesByLength: (number[] | undefined)[] = [];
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

/** Writes the digits from `start` to `end`, with zeros in front. Those from `gap` on move right by one. */
function writeDigits(codes: number[], value: number, start: number, end: number, gap: number): void {
  for (let digits = value | 0; end > start; end--) {
    const rest = (digits / 10) | 0;
    codes[end > gap ? end : end - 1] = ZERO + digits - rest * 10;
    digits = rest;
  }
}

/**
 * Lays out (upper × 10^9 + lower) × 10^exponent, which is positive, as `Double.toString` does. The upper part is 0, or
 * has 7 or 8 digits.
 */
export function floatingText(negative: boolean, upper: number, lower: number, exponent: number): string {
  if (lower === 0) return floatingText(negative, 0, upper, exponent + 9);
  let count = upper === 0 ? digitCount(lower) : 16 + +(upper >= 1e7);
  const order = exponent + count - 1;
  const upperCount = upper === 0 ? 0 : count - 9;
  for (lower |= 0; lower % 10 === 0; count--) lower = (lower / 10) | 0;

  const isPlain = order >= -3 && order < 7;
  // These positions leave the point out. `first` is that of the first digit other than 0.
  const start = +negative;
  const point = start + (isPlain && order > 0 ? order + 1 : 1);
  const first = isPlain && order < 0 ? start - order : start;
  const end = Math.max(first + count, point + 1);
  const size = Math.abs(order);
  const length = end + (isPlain ? 1 : 3 + +(order < 0) + +(size >= 10) + +(size >= 100));

  const codes = (codesByLength[length] ??= Array.from({ length }, () => ZERO));
  // A digit overwrites a minus sign that is not needed.
  codes[0] = MINUS;
  codes[point] = POINT;
  writeDigits(codes, upper, start, first + upperCount, point);
  writeDigits(codes, lower * TENS[end - first - count], first + upperCount, end, point);
  if (!isPlain) {
    codes[end + 1] = UPPER_E;
    codes[end + 2] = MINUS;
    writeDigits(codes, size, end + 2 + +(order < 0), length, length);
  }
  return String.fromCharCode(...codes);
}
