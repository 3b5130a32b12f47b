// Text for 16 or 17 digits and an exponent, made from character codes in one step.
import type { LongDecimal } from './double-digits.js';

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const UPPER_E = 0x45;

/** Room for the longest text, `-1.2345678901234567E-100`. */
const codes = /* @__PURE__ */ Array.from({ length: 24 }, () => ZERO);

function writeDigits(value: number, start: number, end: number): void {
  for (let digits = value | 0; end > start;) {
    const rest = (digits / 10) | 0;
    codes[--end] = ZERO + digits - rest * 10;
    digits = rest;
  }
}

/** Lays out a decimal as `Double.toString` does when it needs an exponent. */
export function scientificText(negative: boolean, { upper, lower, exponent }: LongDecimal): string {
  const point = 1 + +negative;
  const count = 16 + +(upper >= 1e7);
  let end = point + count;
  writeDigits(upper, point, end - 9);
  writeDigits(lower, end - 9, end);
  // The first digit moves left, over the sign if there is none.
  codes[0] = MINUS;
  codes[point - 1] = codes[point];
  codes[point] = POINT;
  while (codes[end - 1] === ZERO && end > point + 2) end--;

  const order = exponent + count - 1;
  const size = Math.abs(order);
  codes[end] = UPPER_E;
  codes[end + 1] = MINUS;
  const start = end + 1 + +(order < 0);
  end = start + 1 + +(size >= 10) + +(size >= 100);
  writeDigits(size, start, end);
  return String.fromCharCode.apply(null, codes).slice(0, end);
}
