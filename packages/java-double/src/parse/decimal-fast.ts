// The fast conversions of (head + tail) × 10^exponent, where head is an integer below 2^53. The tail, below 1,
// stands for digits that did not fit in the head: it is 0 unless head > 2^23, and is off by less than 2^-48.
//
// Each bounds its own error and rounds both ends of that interval. Rounding is monotonic, so when the ends agree
// the exact value rounds the same way (Ziv's test). Otherwise it declines by returning NaN.
import {
  type BinaryFormat,
  EXACT_POWERS_OF_TEN,
  powersOfFive,
  productError,
  rowOfPower,
} from '@java-numerics/java-lang/internal';

// Outside these exponents every head gives 0 or infinity.
const MIN_EXPONENT = -342;
const MAX_EXPONENT = 308;

const TENS = EXACT_POWERS_OF_TEN;
const powers = powersOfFive;
const DOUBLE_MARGIN = 8.470329472543003e-22; // 2^-70
const FLOAT_MARGIN = 8.881784197001252e-16; // 2^-50
const MIN_NORMAL = 2.2250738585072014e-308;

function fastDouble(head: number, tail: number, row: number): number {
  const power = powers[row];
  const product = head * power;
  // Relative to the product, the tail is off by under 2^-71, and each of five roundings costs under 2^-76.
  const rest = productError(head, power, product) + (head * powers[row + 1] + tail * power);
  const margin = product * DOUBLE_MARGIN;
  const rounded = product + (rest - margin);
  const result = rounded * powers[row + 2];
  // Scaling into the subnormals would round a second time.
  return rounded === product + (rest + margin) && result > MIN_NORMAL ? result : NaN;
}

/** Returns the float nearest to a value that `estimate` gives after at most three roundings, or NaN. */
export function floatIfSure(estimate: number): number {
  // With those of the two ends, that makes five roundings of 2^-53 each, which stay inside the margin.
  const rounded = Math.fround(estimate * (1 - FLOAT_MARGIN));
  return rounded === Math.fround(estimate * (1 + FLOAT_MARGIN)) ? rounded : NaN;
}

/** The head may be 0 only with an exponent within ±22. */
export function fastValue(head: number, tail: number, exponent: number, format: BinaryFormat): number {
  if (tail === 0 && exponent >= -22 && exponent <= 22) {
    // Both operands are exact, so for a double the one rounding is the right one (Clinger, 1990).
    const value = exponent < 0 ? head / TENS[-exponent] : head * TENS[exponent];
    return format.precision === 24 ? floatIfSure(value) : value;
  }
  if (exponent < MIN_EXPONENT) return 0;
  if (exponent > MAX_EXPONENT) return Infinity;
  const row = rowOfPower(exponent);
  return format.precision === 24
    ? floatIfSure((head + tail) * powers[row] * powers[row + 2])
    : fastDouble(head, tail, row);
}
