import { requireDigits } from '../limit.js';
import { checkedScale, type Decimal, magnitudeOf } from './decimal.js';
import { fixedPointText } from './fixed-point-text.js';

/** Puts a point before the last `scale` digits, or zeros after them for a negative scale. */
function withPoint(digits: string, scale: number): string {
  if (scale <= 0) return digits + '0'.repeat(-scale);
  const wholes = digits.length - scale;
  return wholes > 0 ? `${digits.slice(0, wholes)}.${digits.slice(wholes)}` : `0.${'0'.repeat(-wholes)}${digits}`;
}

function withExponent(significand: string, exponent: number): string {
  return exponent === 0 ? significand : `${significand}E${exponent > 0 ? '+' : ''}${exponent}`;
}

function scientific(digits: string, exponent: number): string {
  return withExponent(withPoint(digits, digits.length - 1), exponent);
}

function engineering(digits: string, exponent: number): string {
  const excess = ((exponent % 3) + 3) % 3;
  // A zero has no digits to move before the point, so it keeps its scale by zeros after it.
  if (digits === '0') return withExponent(withPoint(digits, (3 - excess) % 3), exponent + ((3 - excess) % 3));
  return withExponent(withPoint(digits, digits.length - 1 - excess), exponent - excess);
}

function print(value: Decimal, notation: (digits: string, exponent: number) => string): string {
  const { unscaled, scale } = value;
  // With up to six decimals, no form has an exponent.
  if (typeof unscaled === 'number' && scale > 0 && scale <= 6)
    return fixedPointText(unscaled < 0, Math.abs(unscaled), scale);
  const digits = String(magnitudeOf(value).unscaled);
  const exponent = digits.length - 1 - value.scale;
  const text = value.scale >= 0 && exponent >= -6 ? withPoint(digits, value.scale) : notation(digits, exponent);
  return value.unscaled < 0 ? `-${text}` : text;
}

export function toScientificString(value: Decimal): string {
  return print(value, scientific);
}

export function toEngineeringString(value: Decimal): string {
  return print(value, engineering);
}

export function toPlainString(value: Decimal): string {
  return print(value, (digits) => {
    if (digits === '0' && value.scale < 0) return digits;
    checkedScale(value.scale - 1); // Java refuses the least scale
    requireDigits(value.scale < 0 ? digits.length - value.scale : value.scale);
    return withPoint(digits, value.scale);
  });
}
