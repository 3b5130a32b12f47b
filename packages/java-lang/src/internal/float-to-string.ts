import { floatArg } from './primitive-arguments.js';
import { POWERS_OF_TEN } from './powers-of-ten.js';
import { exactFloatDigits, fastFloatDigits } from './float-digits.js';
import { specialText } from './special-text.js';

// One reusable array of character codes for each length of text, since joining short strings costs more.
const buffers: number[][] = [];

/** Writes `digits` with `decimals` of them after the point and `wholes` before it, padding with zeros. */
function fixedPoint(negative: boolean, digits: number, wholes: number, decimals: number): string {
  const start = negative ? 1 : 0;
  const point = start + wholes;
  const length = point + 1 + decimals;
  const codes = (buffers[length] ??= Array.from({ length }, () => 0));
  codes[0] = 0x2d;
  codes[point] = 0x2e;
  for (let i = length - 1; i >= start; i--) {
    if (i === point) continue;
    const rest = (digits / 10) | 0;
    codes[i] = 0x30 + digits - rest * 10;
    digits = rest;
  }
  return String.fromCharCode(...codes);
}

function layOut(negative: boolean, digits: number, exponent: number): string {
  while (digits % 10 === 0) {
    digits = (digits / 10) | 0;
    exponent++;
  }
  let count = 9;
  while (digits < POWERS_OF_TEN[count - 1]) count--;
  const wholes = count + exponent;
  if (wholes < -2 || wholes > 7) {
    const significand =
      count === 1 ? fixedPoint(negative, digits * 10, 1, 1) : fixedPoint(negative, digits, 1, count - 1);
    return `${significand}E${wholes - 1}`;
  }
  if (exponent >= 0) return fixedPoint(negative, (digits * POWERS_OF_TEN[exponent + 1]) | 0, wholes, 1);
  return fixedPoint(negative, digits, Math.max(wholes, 1), -exponent);
}

/**
 * Returns the shortest decimal that reads back as the float, laid out as `Double.toString` does.
 *
 * @example Float.toString(0.1) // '0.1', where String(Math.fround(0.1)) is '0.10000000149011612'
 */
export function floatToString(value: number): string {
  const float = floatArg(value);
  const magnitude = Math.abs(float);
  if (!(magnitude > 0 && magnitude < Infinity)) return specialText(float, '0.0');
  const { digits, exponent } = fastFloatDigits(magnitude) ?? exactFloatDigits(magnitude);
  return layOut(float < 0, digits | 0, exponent | 0);
}
