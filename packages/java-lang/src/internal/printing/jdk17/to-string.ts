import type { double, float } from '../../../primitive-types.js';
import { doubleArg, floatArg } from '../../arguments/primitives.js';
import { floatingText } from '../floating-layout.js';
import { specialText } from '../special-text.js';
import { jdk17DoubleDigits, jdk17FloatDigits } from './digits.js';
import type { DigitString } from './free-format.js';

/** `floatingText` takes 17 digits at most, and JDK 17 prints up to 18. */
function layOut({ digits, point }: DigitString): string {
  if (point < -2 || point > 7) return `${digits[0]}.${digits.slice(1) || '0'}E${point - 1}`;
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`;
  return `${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || '0'}`;
}

/**
 * Returns `Double.toString(value)` as JDK 17 prints it. The text reads back as `value`, but is not always the shortest
 * that does: 2e23 gives `1.9999999999999998E23`, where JDK 25 prints `2.0E23`.
 *
 * @throws TypeError if `value` is not a number.
 */
export function jdk17DoubleToString(value: double): string {
  const magnitude = Math.abs(doubleArg(value));
  if (!(magnitude > 0 && magnitude < Infinity)) return specialText(value, '0.0');
  return (value < 0 ? '-' : '') + layOut(jdk17DoubleDigits(magnitude));
}

/**
 * Returns `Float.toString(value)` as JDK 17 prints it. The value is rounded to float first. 2^31 gives `2.14748365E9`,
 * where JDK 25 prints `2.1474836E9`.
 *
 * @throws TypeError if `value` is not a number.
 */
export function jdk17FloatToString(value: float): string {
  const rounded = floatArg(value);
  const magnitude = Math.abs(rounded);
  if (!(magnitude > 0 && magnitude < Infinity)) return specialText(rounded, '0.0');
  const { digits, exponent } = jdk17FloatDigits(magnitude);
  return floatingText(rounded < 0, 0, digits, exponent);
}
