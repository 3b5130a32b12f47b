// The fast conversions of (head + tail) × 10^exponent, where head is an integer below 2^53. The tail, below 1,
// stands for digits that did not fit in the head: it is 0 unless head > 2^23, and is off by less than 2^-48.
//
// Each bounds its own error and rounds both ends of that interval. Rounding is monotonic, so when the ends agree
// the exact value rounds the same way (Ziv's test). Otherwise it declines by returning DECLINED.
import { type BinaryFormat, powerOfTwo, POWERS_OF_TEN } from '@java-numerics/java-lang/internal';

export const DECLINED = -1;

// Outside these exponents every head gives 0 or infinity.
const MIN_EXPONENT = -342;
const MAX_EXPONENT = 308;

const TENS = POWERS_OF_TEN;
const SPLITTER = 134217729; // 2^27 + 1, which splits a double into halves whose products are exact (Dekker, 1971)
const DOUBLE_MARGIN = 8.470329472543003e-22; // 2^-70
const FLOAT_MARGIN = 8.881784197001252e-16; // 2^-50
const MIN_NORMAL = 2.2250738585072014e-308;

// For each exponent e, filled on first use: 5^e as the sum of two doubles, then 2^e. No 5^e is near overflow.
const powers = /* @__PURE__ */ new Float64Array(1953);

function fillRow(row: number, exponent: number): void {
  const fives = 5n ** BigInt(Math.abs(exponent));
  const shift = exponent < 0 ? 120 + Math.ceil(-exponent * 2.33) : 0;
  const scaled = exponent < 0 ? (1n << BigInt(shift)) / fives : fives;
  const leading = Number(scaled);
  powers[row] = leading * powerOfTwo(-shift);
  powers[row + 1] = Number(scaled - BigInt(leading)) * powerOfTwo(-shift);
  powers[row + 2] = powerOfTwo(exponent);
}

function rowOf(exponent: number): number {
  const row = 3 * (exponent - MIN_EXPONENT);
  if (powers[row] === 0) fillRow(row, exponent);
  return row;
}

function fastDouble(head: number, tail: number, exponent: number): number {
  if (exponent < MIN_EXPONENT) return 0;
  if (exponent > MAX_EXPONENT) return Infinity;

  const row = rowOf(exponent);
  const power = powers[row];
  const product = head * power;
  const headHigh = head * SPLITTER - (head * SPLITTER - head);
  const headLow = head - headHigh;
  const powerHigh = power * SPLITTER - (power * SPLITTER - power);
  const powerLow = power - powerHigh;
  const productError = headHigh * powerHigh - product + headHigh * powerLow + headLow * powerHigh + headLow * powerLow;
  // Relative to the product, the tail is off by under 2^-71, and each of five roundings costs under 2^-76.
  const rest = productError + (head * powers[row + 1] + tail * power);
  const margin = product * DOUBLE_MARGIN;
  const rounded = product + (rest - margin);
  const result = rounded * powers[row + 2];
  // Scaling into the subnormals would round a second time.
  return rounded === product + (rest + margin) && result > MIN_NORMAL ? result : DECLINED;
}

function fastFloat(head: number, tail: number, exponent: number): number {
  if (exponent < MIN_EXPONENT) return 0;
  if (exponent > MAX_EXPONENT) return Infinity;
  const row = rowOf(exponent);
  // Five roundings of 2^-53 each, counting those of the two ends, stay inside the margin.
  const estimate = (head + tail) * powers[row] * powers[row + 2];
  const rounded = Math.fround(estimate * (1 - FLOAT_MARGIN));
  return rounded === Math.fround(estimate * (1 + FLOAT_MARGIN)) ? rounded : DECLINED;
}

/** The head may be 0 only with an exponent within ±22. */
export function fastValue(head: number, tail: number, exponent: number, format: BinaryFormat): number {
  if (format.precision < 53) return fastFloat(head, tail, exponent);
  if (tail !== 0 || exponent < -22 || exponent > 22) return fastDouble(head, tail, exponent);
  // Both operands are exact, so the one rounding is the right one (Clinger, 1990).
  return exponent < 0 ? head / TENS[-exponent] : head * TENS[exponent];
}
