import type { double } from '../../primitive-types.js';
import { doubleArg } from '../arguments/primitives.js';
import { fastDoubleDigits } from './double-digits.js';
import { floatingText, wholeText } from './floating-layout.js';
import { specialText } from './special-text.js';

/** Above this, doubles are so dense that no two-digit decimal is nearer than a one-digit one that rounds to it. */
const SPARSE_LIMIT = 1e-320;

function scientificByEngine(value: number): string {
  let text = value.toExponential();
  let marker = text.indexOf('e');
  if (marker === (value < 0 ? 2 : 1)) {
    // Java prints two digits at least, and then the nearest two: 5e-324 is 4.9E-324.
    text = Math.abs(value) < SPARSE_LIMIT ? value.toExponential(1) : `${text.slice(0, marker)}.0${text.slice(marker)}`;
    marker += 2;
  }
  return `${text.slice(0, marker)}E${text.slice(text.charCodeAt(marker + 1) === 0x2b ? marker + 2 : marker + 1)}`;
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
  if (decimal) return floatingText(value < 0, decimal.upper, decimal.lower, decimal.exponent);
  // The engine picks the same digits as Java, the shortest and then the nearest. Only the layout differs.
  return magnitude >= 1e-3 && magnitude < 1e7 ? String(value) : scientificByEngine(value);
}
