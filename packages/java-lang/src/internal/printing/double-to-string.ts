import type { double } from '../../primitive-types.js';
import { doubleArg } from '../arguments/primitives.js';
import { fastDoubleDigits } from './double-digits.js';
import { engineDoubleDigits } from './engine-digits.js';
import { floatingText, wholeText } from './floating-layout.js';
import { specialText } from './special-text.js';

function byEngine(value: number): string {
  const magnitude = Math.abs(value);
  // Here the fast path declines little but 0.5 and its kin. With up to 15 digits, the engine has no choice.
  const plain = magnitude >= 1e-3 && magnitude < 1e7 ? String(value) : '';
  if (plain !== '' && plain.length <= 16) return plain;
  const { upper, lower, exponent } = engineDoubleDigits(magnitude);
  return floatingText(value < 0, upper, lower, exponent);
}

/**
 * Returns the shortest decimal that reads back as `value`, with a digit after the point. It has an exponent below
 * 10^-3 and from 10^7.
 *
 * @example Double.toString(1e7) // '1.0E7', where String(1e7) is '10000000'
 */
export function doubleToString(value: double): string {
  const magnitude = Math.abs(doubleArg(value));
  if (!(magnitude > 0 && magnitude < Infinity)) return specialText(value, '0.0');
  if (magnitude < 1e7 && (value | 0) === value) return wholeText(value | 0);
  const decimal = fastDoubleDigits(magnitude);
  return decimal ? floatingText(value < 0, decimal.upper, decimal.lower, decimal.exponent) : byEngine(value);
}
