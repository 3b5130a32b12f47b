// fdlibm's pow: log2(x) in two parts, times y in two parts, and then 2 to that power. The error is below 0.7 ulp.
import type { double } from '@java-numerics/java-lang';
import { chopped, highWord, powerOfTwo } from '@java-numerics/java-lang/internal';
import { timesPowerOfTwo } from '../scaling.js';
import { powWith } from '../special-cases.js';
import { expRatioTerm } from './exp.js';
import { ONE, signOf, sizeWord } from './words.js';

const MIN_NORMAL = 2.2250738585072014e-308;
const WORD_OF_TWO_TO_64 = 0x43f00000;
const PAST_TWO_TO_31 = 2147485696; // 41e0000100000000
const TWO_TO_53 = 9007199254740992;

const L1 = 0.5999999999999946; // 3fe3333333333303
const L2 = 0.4285714285785502; // 3fdb6db6db6fabff
const L3 = 0.33333332981837743; // 3fd55555518f264d
const L4 = 0.272728123808534; // 3fd17460a91d4101
const L5 = 0.23066074577556175; // 3fcd864a93c9db65
const L6 = 0.20697501780033842; // 3fca7e284a454eef

const LOG2_THREE_HALVES_HIGH = 0.5849624872207642; // 3fe2b80340000000
const LOG2_THREE_HALVES_LOW = 1.350039202129749e-8; // 3e4cfdeb43cfd006
// 2 / (3 ln 2)
const SCALE = 0.9617966939259756; // 3feec709dc3a03fd
const SCALE_HIGH = 0.9617967009544373; // 3feec709e0000000
const SCALE_LOW = -7.028461650952758e-9; // be3e2fe0145b01f5
const LN2 = 0.6931471805599453; // 3fe62e42fefa39ef
const LN2_HIGH = 0.6931471824645996; // 3fe62e4300000000
const LN2_LOW = -1.904654299957768e-9; // be205c610ca86c39
const INVERSE_LN2 = 1.4426950408889634; // 3ff71547652b82fe
const INVERSE_LN2_HIGH = 1.4426950216293335; // 3ff7154760000000
const INVERSE_LN2_LOW = 1.9259629911266175e-8; // 3e54ae0bf85ddf44
/** How far below 1024 an exponent must be not to overflow. */
const OVERFLOW_GAP = 8.008566259537294e-17; // 3c971547652b82fe

/** Returns 2^(y (logHigh + logLow)), where logHigh is chopped. */
function exp2OfProduct(y: number, logHigh: number, logLow: number): number {
  const yHigh = chopped(y);
  const low = (y - yHigh) * logHigh + y * logLow;
  let high = yHigh * logHigh;
  const total = low + high;
  if (total > 1024 || (total === 1024 && low + OVERFLOW_GAP > total - high)) return Infinity;
  if (total < -1075 || (total === -1075 && low <= total - high)) return 0;

  const k = ((total + 0.5 * signOf(total)) | 0) & -(Math.abs(total) >= 0.5000004768371582); // 0 up to about ½
  high -= k;
  const fraction = chopped(low + high);
  const rHigh = fraction * LN2_HIGH;
  const rLow = (low - (fraction - high)) * LN2 + fraction * LN2_LOW;
  const r = rHigh + rLow;
  const lost = rLow - (r - rHigh);
  const c = expRatioTerm(r);
  return timesPowerOfTwo(1 - ((r * c) / (c - 2) - (lost + r * lost) - r), k);
}

/** With |y| above 2^31, only an x within 2^-20 of 1 stays in range, and a short series gives its logarithm. */
function withHugeExponent(x: number, y: number): number {
  if (highWord(x) < ONE - 1 || highWord(x) > ONE || sizeWord(y) > WORD_OF_TWO_TO_64)
    return x > 1 === y > 0 ? Infinity : 0;
  const t = x - 1;
  const high = INVERSE_LN2_HIGH * t;
  const low = t * INVERSE_LN2_LOW - t * t * (0.5 - t * (1 / 3 - t * 0.25)) * INVERSE_LN2;
  const logHigh = chopped(high + low);
  return exp2OfProduct(y, logHigh, low - (logHigh - high));
}

function general(x: number, y: number): number {
  if (Math.abs(y) >= PAST_TWO_TO_31) return withHugeExponent(x, y);

  // x = 2^n m, with m near a centre of 1 or 1.5.
  const isSubnormal = x < MIN_NORMAL;
  const normal = isSubnormal ? x * TWO_TO_53 : x;
  const word = highWord(normal);
  const twos = ((word + 0x44986) >> 20) - 1023; // one more from √3 up
  const upper = +((word & 0xfffff) > 0x3988e) & +((word & 0xfffff) < 0xbb67a); // 1 from √1.5 to √3, else 0
  const n = isSubnormal ? twos - 53 : twos;
  const m = normal * powerOfTwo(-twos);
  const centre = 1 + 0.5 * upper;

  // s = (m - centre) / (m + centre), in two parts.
  const difference = m - centre;
  const inverseSum = 1 / (m + centre);
  const s = difference * inverseSum;
  const sHigh = chopped(s);
  const mHigh = (((word & 0xffffe) | 0x100000) / 0x100000) * (1 - 0.5 * +(m < 1)); // cut to 20 bits
  const sumHigh = centre + mHigh;
  const sLow = inverseSum * (difference - sHigh * sumHigh - sHigh * (m - (sumHigh - centre)));

  // ln(m / centre) = (2/3) s (3 + s² + rest).
  const z = s * s;
  const rest = z * z * (L1 + z * (L2 + z * (L3 + z * (L4 + z * (L5 + z * L6))))) + sLow * (sHigh + s);
  const square = sHigh * sHigh;
  const factorHigh = chopped(3 + square + rest);
  const leading = sHigh * factorHigh;
  const trailing = sLow * factorHigh + (rest - (factorHigh - 3 - square)) * s;
  const productHigh = chopped(leading + trailing);

  const centreLog = upper * LOG2_THREE_HALVES_HIGH;
  const high = SCALE_HIGH * productHigh;
  const low = SCALE_LOW * productHigh + (trailing - (productHigh - leading)) * SCALE + upper * LOG2_THREE_HALVES_LOW;
  const logHigh = chopped(high + low + centreLog + n);
  return exp2OfProduct(y, logHigh, low - (logHigh - n - centreLog - high));
}

/** Returns x^y, bit for bit as fdlibm does. As in Java, `pow(1, NaN)` is NaN. */
export function pow(x: double, y: double): double {
  return powWith(general, x, y);
}
