// createNumber gives a Float if the float and the double print alike, and else a Double if that prints as the exact
// value of the text. Counting digits answers both for most texts, without printing anything.
import { Double, Float, tryParseDouble, tryParseFloat } from '@java-numerics/java-double';
import { isInScaleRange, scanDecimalLiteral } from '@java-numerics/java-lang/internal';

/** The longest that a float prints: `-1.23456789E-38`. */
const FLOAT_TEXT_LENGTH = 15;

const ZERO = 0x30;
const POINT = 0x2e;

/** Returns the index of the last digit before `end` that is not zero, or -1. Signs and points come before "1". */
function lastSignificant(text: string, end: number): number {
  while (end > 0 && text.charCodeAt(end - 1) <= ZERO) end--;
  return end - 1;
}

/** Whether two decimals of about one value are equal. They differ in their last digits if at all, so it starts there. */
function haveSameDigits(a: string, aEnd: number, b: string, bEnd: number): boolean {
  let i = lastSignificant(a, aEnd);
  let j = lastSignificant(b, bEnd);
  while (i >= 0 && j >= 0) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(j);
    if (x !== y && x !== POINT && y !== POINT) break;
    if (x === y || x === POINT) i--;
    if (x === y || y === POINT) j--;
  }
  return lastSignificant(a, i + 1) < 0 && lastSignificant(b, j + 1) < 0;
}

/** A float prints with at most nine digits, so the two print alike exactly when its text reads back as the double. */
function floatIfAlike(text: string, double: number): Float | undefined {
  const float = tryParseFloat(text) ?? NaN;
  return tryParseDouble(Float.toString(float)) === double ? new Float(float) : undefined;
}

/** `double` is the text's value, and is in range. */
export function asFloatOrDouble(text: string, double: number): Float | Double | undefined {
  const literal = scanDecimalLiteral(text);
  if (!isInScaleRange(literal) || double === 0) return floatIfAlike(text, double);

  // Any 6 digits survive in a normal float, and any 15 in a normal double.
  const size = Math.abs(double);
  if (literal.roughDigits < 1e6 && size > 1e-37 && size < 1e38) return new Float(text);
  if (literal.roughDigits < 1e15 && size > 1e-307) return floatIfAlike(text, double) ?? new Double(double);
  const printed = Double.toString(double);
  const float = printed.length <= FLOAT_TEXT_LENGTH ? floatIfAlike(text, double) : undefined;
  if (float) return float;
  const marker = printed.indexOf('E');
  const isExact = text === printed || haveSameDigits(text, literal.end, printed, marker < 0 ? printed.length : marker);
  return isExact ? new Double(double) : undefined;
}
