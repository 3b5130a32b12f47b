// createNumber gives a Float if the float and the double print alike, and else a Double if that prints as the exact
// value of the text. Looking at digits answers both for most texts, without printing anything.
import { Double, Float, tryParseDouble, tryParseFloat } from '@java-numerics/java-double';
import {
  type DecimalLiteral,
  fastDoubleDigits,
  isInScaleRange,
  type LongDecimal,
  lowWord,
  POWERS_OF_TEN,
  scanDecimalLiteral,
} from '@java-numerics/java-lang/internal';

const ZERO = 0x30;
const POINT = 0x2e;
/** The 29 low bits of a double's fraction, which a float lacks, and their value halfway between two floats. */
const BITS_PAST_FLOAT = 0x1fffffff;
const HALF_A_FLOAT_ULP = 0x10000000;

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

/**
 * Whether a literal equals the printed decimal of its double. In units of the last of those 16 or 17 digits they are
 * under 10 apart, so up to 8 places further on, their low 32 bits decide.
 */
function isPrintedAs(literal: DecimalLiteral, { upper, lower, exponent }: LongDecimal): boolean | undefined {
  const further = literal.scale + exponent;
  if (further > 8) return undefined;
  const printed = Math.imul(Math.imul(upper, 1e9) + lower, POWERS_OF_TEN[Math.max(further, 0)]);
  return printed === Math.imul(literal.lowBits, POWERS_OF_TEN[Math.max(-further, 0)]);
}

function isPrintedAsByText(text: string, end: number, double: number): boolean {
  const printed = Double.toString(double);
  const marker = printed.indexOf('E');
  return haveSameDigits(text, end, printed, marker < 0 ? printed.length : marker);
}

/** Rounding twice to a normal float goes wrong only if the first rounding lands halfway between two floats. */
function nearestFloat(text: string, double: number): number {
  const isSafe = Math.abs(double) > 1e-37 && (lowWord(double) & BITS_PAST_FLOAT) !== HALF_A_FLOAT_ULP;
  return isSafe ? Math.fround(double) : (tryParseFloat(text) ?? NaN);
}

/** A float prints with at most nine digits, so the two print alike exactly when its text reads back as the double. */
function floatIfAlike(text: string, double: number): Float | undefined {
  const float = nearestFloat(text, double);
  return tryParseDouble(Float.toString(float)) === double ? new Float(float) : undefined;
}

/** `double` is the text's value, and is in range. */
export function asFloatOrDouble(text: string, double: number): Float | Double | undefined {
  const literal = scanDecimalLiteral(text);
  if (!isInScaleRange(literal) || double === 0) return floatIfAlike(text, double);

  // Any 6 digits survive in a normal float, and any 15 in a normal double.
  const size = Math.abs(double);
  if (literal.roughDigits < 1e6 && size > 1e-37 && size < 1e38) return new Float(nearestFloat(text, double));
  if (literal.roughDigits < 1e15 && size > 1e-307) return floatIfAlike(text, double) ?? new Double(double);
  const printed = fastDoubleDigits(size);
  const hasOverNineDigits = printed !== undefined && printed.lower % 1e7 !== 0;
  const float = hasOverNineDigits ? undefined : floatIfAlike(text, double);
  if (float) return float;
  const isExact = (printed && isPrintedAs(literal, printed)) ?? isPrintedAsByText(text, literal.end, double);
  return isExact ? new Double(double) : undefined;
}
