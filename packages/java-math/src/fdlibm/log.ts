// fdlibm's log, log10 and log1p. Write the argument as 2^k (1 + f) with 1 + f between √½ and √2, and take
// log(1 + f) as an odd series in s = f / (2 + f). The error is below 1 ulp, and below 2 for log10.
import { doubleArg, doubleFromWords, highWord, lowWord } from '@java-numerics/java-lang/internal';
import { logOfSpecial } from '../special-cases.js';
import { LEAST_NORMAL, LN2_HIGH, LN2_LOW, ONE, sizeWord } from './words.js';

const TWO_TO_54 = 18014398509481984;
const HALF = 0x3fe00000;

const L1 = 0.6666666666666735; // 3fe5555555555593
const L2 = 0.3999999999940942; // 3fd999999997fa04
const L3 = 0.2857142874366239; // 3fd2492494229359
const L4 = 0.22222198432149784; // 3fcc71c51d8e78af
const L5 = 0.1818357216161805; // 3fc7466496cb03de
const L6 = 0.15313837699209373; // 3fc39a09d078c69f
const L7 = 0.14798198605116586; // 3fc2f112df3e5244

const INVERSE_LN10 = 0.4342944819032518; // 3fdbcb7b1526e50e
const LOG10_2_HIGH = 0.30102999566361177; // 3fd34413509f6000
const LOG10_2_LOW = 3.694239077158931e-13; // 3d59fef311f12b36

/** Returns the natural logarithm, bit for bit as fdlibm does. */
export function log(x: number): number {
  if (!(doubleArg(x) > 0 && x < Infinity)) return logOfSpecial(x);
  const isSubnormal = highWord(x) < LEAST_NORMAL;
  const normal = isSubnormal ? x * TWO_TO_54 : x;
  const word = highWord(normal);
  const fraction = word & 0xfffff;
  const halve = (fraction + 0x95f64) & 0x100000; // set from about √2 up
  const k = (word >> 20) - (isSubnormal ? 1077 : 1023) + (halve >> 20);
  const f = doubleFromWords(fraction | (ONE ^ halve), lowWord(normal)) - 1;

  if (((fraction + 2) & 0xfffff) < 3) return k * LN2_HIGH - (f * f * (0.5 - (1 / 3) * f) - k * LN2_LOW - f);
  const s = f / (2 + f);
  const z = s * s;
  const w = z * z;
  const series = z * (L1 + w * (L3 + w * (L5 + w * L7))) + w * (L2 + w * (L4 + w * L6));
  if (fraction < 0x6147a || fraction > 0x6b851) return k * LN2_HIGH - (s * (f - series) - k * LN2_LOW - f);
  const halfSquare = 0.5 * f * f;
  return k * LN2_HIGH - (halfSquare - (s * (halfSquare + series) + k * LN2_LOW) - f);
}

/** Returns the base 10 logarithm, bit for bit as fdlibm does. */
export function log10(x: number): number {
  if (!(doubleArg(x) > 0 && x < Infinity)) return logOfSpecial(x);
  const isSubnormal = highWord(x) < LEAST_NORMAL;
  const normal = isSubnormal ? x * TWO_TO_54 : x;
  const word = highWord(normal);
  // Both parts of the result get the same sign, so nothing cancels.
  const k = (word >> 20) - (isSubnormal ? 1077 : 1023) + (x < 1 ? 1 : 0);
  const rest = doubleFromWords((word & 0xfffff) | (x < 1 ? HALF : ONE), lowWord(normal));
  return k * LOG10_2_LOW + INVERSE_LN10 * log(rest) + k * LOG10_2_HIGH;
}

function log1pReduced(f: number, k: number, low: number, isTiny: boolean): number {
  const halfSquare = 0.5 * f * f;
  if (isTiny) return k * LN2_HIGH - (halfSquare * (1 - (2 / 3) * f) - low - f);
  const s = f / (2 + f);
  const z = s * s;
  const series = z * (L1 + z * (L2 + z * (L3 + z * (L4 + z * (L5 + z * (L6 + z * L7))))));
  return k * LN2_HIGH - (halfSquare - (s * (halfSquare + series) + low) - f);
}

/** Returns log(1 + x), accurate near 0, bit for bit as fdlibm does. */
export function log1p(x: number): number {
  if (!(doubleArg(x) > -1 && x < Infinity)) return logOfSpecial(x + 1);
  const size = sizeWord(x);
  if (size < 0x3e200000) return size < 0x3c900000 ? x : x - x * x * 0.5; // below 2^-29, and 2^-54
  if (x > 0 ? size < 0x3fda827a : size <= 0x3fd2bec3) return log1pReduced(x, 0, 0, false); // 1 + x is in range

  const isHuge = size >= 0x43400000; // from 2^53, where 1 is lost altogether
  const sum = isHuge ? x : 1 + x;
  const word = highWord(sum);
  const lost = isHuge ? 0 : (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  const fraction = word & 0xfffff;
  const halve = fraction >= 0x6a09e;
  const k = (word >> 20) - (halve ? 1022 : 1023);
  const f = doubleFromWords(fraction | (halve ? HALF : ONE), lowWord(sum)) - 1;
  return log1pReduced(f, k, k === 0 ? 0 : k * LN2_LOW + lost, fraction === 0 || fraction > 0xffffc);
}
