// Powers of ten to 106 bits, for the fast paths that parse and print. As 5^e × 2^e, neither factor is near overflow.
import { powerOfTwo } from './bits.js';

const LEAST_EXPONENT = -342;

/** For each exponent e from -342 to 308, filled on first use: 5^e as the sum of two doubles, then 2^e. */
export const powersOfFive = /* @__PURE__ */ new Float64Array(1953);

function fillRow(row: number, exponent: number): void {
  const fives = 5n ** BigInt(Math.abs(exponent));
  const shift = exponent < 0 ? 120 + Math.ceil(-exponent * 2.33) : 0;
  const scaled = exponent < 0 ? (1n << BigInt(shift)) / fives : fives;
  const leading = Number(scaled);
  powersOfFive[row] = leading * powerOfTwo(-shift);
  powersOfFive[row + 1] = Number(scaled - BigInt(leading)) * powerOfTwo(-shift);
  powersOfFive[row + 2] = powerOfTwo(exponent);
}

/** Returns where the exponent's three entries start. */
export function rowOfPower(exponent: number): number {
  const row = 3 * (exponent - LEAST_EXPONENT);
  if (powersOfFive[row] === 0) fillRow(row, exponent);
  return row;
}
