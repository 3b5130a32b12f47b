import type { float } from '../../primitive-types.js';
import { floatArg } from '../arguments/primitives.js';
import { exactFloatDigits, fastFloatDigits } from './float-digits.js';
import { floatingText, wholeText } from './floating-layout.js';
import { specialText } from './special-text.js';

/**
 * Returns the shortest decimal that reads back as the float, laid out as `Double.toString` does.
 *
 * @example Float.toString(0.1) // '0.1', where String(Math.fround(0.1)) is '0.10000000149011612'
 */
export function floatToString(value: float): string {
  const float = floatArg(value);
  const magnitude = Math.abs(float);
  if (!(magnitude > 0 && magnitude < Infinity)) return specialText(float, '0.0');
  // Here floats are at most 1 apart, so no shorter decimal rounds to an integer.
  if (magnitude < 1e7 && (float | 0) === float) return wholeText(float | 0);
  const { digits, exponent } = fastFloatDigits(magnitude) ?? exactFloatDigits(magnitude);
  return floatingText(float < 0, 0, digits, exponent);
}
