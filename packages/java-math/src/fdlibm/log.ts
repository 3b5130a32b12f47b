// fdlibm's log, log10 and log1p. Write the argument as 2^k (1 + f) with 1 + f between √½ and √2, and take
// log(1 + f) as an odd series in s = f / (2 + f). The error is below 1 ulp, and below 2 for log10.
import type { double } from '@java-numerics/java-lang';
import { doubleArg, highWord, powerOfTwo } from '@java-numerics/java-lang/internal';
import { logOfSpecial } from '../special-cases.js';
import * as words from './words.js';

// Engines fold a module's own constants, but not imported ones.
const LN2_HIGH = words.LN2_HIGH;
const LN2_LOW = words.LN2_LOW;
const wordOf = highWord;
const twoTo = powerOfTwo;

const TWO_TO_53 = 9007199254740992;
const TWO_TO_54 = 18014398509481984;
const MIN_NORMAL = 2.2250738585072014e-308;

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

/** Returns log(x) + offset × ln 2, for a normal x. */
function logOfNormal(x: number, offset: number): number {
  const word = wordOf(x);
  const fraction = word & 0xfffff;
  const twos = ((word + 0x95f64) >> 20) - 1023; // one more from about √2 up
  const f = x * twoTo(-twos) - 1;
  const k = twos + offset;

  // |f| is below 2^-20.
  if (((fraction + 2) & 0xfffff) < 3) return k * LN2_HIGH - (f * f * (0.5 - (1 / 3) * f) - k * LN2_LOW - f);
  const s = f / (2 + f);
  const z = s * s;
  const w = z * z;
  const series = z * (L1 + w * (L3 + w * (L5 + w * L7))) + w * (L2 + w * (L4 + w * L6));
  // Unless the significand is from 1.38 (0x6147a) to 1.42 (0x6b851), around √2, where |f| is largest.
  if ((fraction - 0x6147a) >>> 0 > 0x6b851 - 0x6147a) return k * LN2_HIGH - (s * (f - series) - k * LN2_LOW - f);
  const halfSquare = 0.5 * f * f;
  return k * LN2_HIGH - (halfSquare - (s * (halfSquare + series) + k * LN2_LOW) - f);
}

/** Returns the natural logarithm, bit for bit as fdlibm does. */
export function log(x: double): double {
  if (doubleArg(x) >= MIN_NORMAL && x < Infinity) return logOfNormal(x, 0);
  return x > 0 && x < Infinity ? logOfNormal(x * TWO_TO_54, -54) : logOfSpecial(x);
}

/** Returns the base 10 logarithm, bit for bit as fdlibm does. */
export function log10(x: double): double {
  if (!(doubleArg(x) > 0 && x < Infinity)) return logOfSpecial(x);
  const normal = x < MIN_NORMAL ? x * TWO_TO_54 : x;
  // Both parts of the result get the same sign, so nothing cancels.
  const twos = (highWord(normal) >> 20) - (x < 1 ? 1022 : 1023);
  const k = x < MIN_NORMAL ? twos - 54 : twos;
  return k * LOG10_2_LOW + INVERSE_LN10 * logOfNormal(normal * powerOfTwo(-twos), 0) + k * LOG10_2_HIGH;
}

/** Returns k ln 2 + log(1 + f), where `low` holds the low part of the first term and what forming f lost. */
function log1pReduced(f: number, k: number, low: number): number {
  const halfSquare = 0.5 * f * f;
  const s = f / (2 + f);
  const z = s * s;
  const series = z * (L1 + z * (L2 + z * (L3 + z * (L4 + z * (L5 + z * (L6 + z * L7))))));
  return k * LN2_HIGH - (halfSquare - (s * (halfSquare + series) + low) - f);
}

/** Returns log(1 + x), accurate near 0, bit for bit as fdlibm does. */
export function log1p(x: double): double {
  if (doubleArg(x) > -0.2928934097290039 && x < 0.4142136573791504) {
    // 1 + x is between √½ and √2 already. The thresholds are 2^-29 and 2^-54.
    if (Math.abs(x) >= 1.862645149230957e-9) return log1pReduced(x, 0, 0);
    return Math.abs(x) < 5.551115123125783e-17 ? x : x - x * x * 0.5;
  }
  if (!(x > -1 && x < Infinity)) return logOfSpecial(x + 1);
  const sum = x < TWO_TO_53 ? 1 + x : x;
  const word = highWord(sum);
  const k = ((word + 0x95f62) >> 20) - 1023; // one more from about √2 up
  const f = sum * powerOfTwo(-k) - 1;
  const lost = x >= TWO_TO_53 ? 0 : sum >= 2 ? 1 - (sum - x) : x - (sum - 1);
  const low = k === 0 ? 0 : k * LN2_LOW + lost / sum;
  if (((word + 3) & 0xfffff) >= 4) return log1pReduced(f, k, low);
  return k * LN2_HIGH - (0.5 * f * f * (1 - (2 / 3) * f) - low - f); // |f| < 2^-20
}
