// fdlibm's exp and expm1. Write x = k ln 2 + r with |r| ≤ ln 2 / 2, approximate e^r by a rational form, and scale by
// 2^k. The error is below 1 ulp.
import type { double } from '@java-numerics/java-lang';
import { doubleArg, powerOfTwo } from '@java-numerics/java-lang/internal';
import { timesPowerOfTwo } from '../scaling.js';
import { LN2_HIGH, LN2_LOW, signOf } from './words.js';

const OVERFLOW = 709.782712893384; // 40862e42fefa39ef
const UNDERFLOW = -745.1332191019411; // c0874910d52d3051
const INVERSE_LN2 = 1.4426950408889634; // 3ff71547652b82fe
const PAST_HALF_LN2 = 0.3465735912322998; // 3fd62e4300000000
const TO_INTEGER = 6755399441055744; // 1.5 × 2^52: adding it rounds to an integer

const P1 = 0.16666666666666602; // 3fc555555555553e
const P2 = -0.0027777777777015593; // bf66c16c16bebd93
const P3 = 6.613756321437934e-5; // 3f11566aaf25de2c
const P4 = -1.6533902205465252e-6; // bebbbd41c5d26bf1
const P5 = 4.1381367970572385e-8; // 3e66376972bea4d0

const Q1 = -0.03333333333333313; // bfa11111111110f4
const Q2 = 0.0015873015872548146; // 3f5a01a019fe5585
const Q3 = -7.93650757867488e-5; // bf14ce199eaadbb7
const Q4 = 4.008217827329362e-6; // 3ed0cfca86e65239
const Q5 = -2.0109921818362437e-7; // be8afdb76e09c32d

/** Returns c such that e^r = 1 + r + r c / (2 - c). */
export function expRatioTerm(r: number): number {
  const z = r * r;
  return r - z * (P1 + z * (P2 + z * (P3 + z * (P4 + z * P5))));
}

/** Returns k. fdlibm's way of rounding shows only next to a half, and elsewhere two additions are quicker. */
function multipleOfLn2(x: number): number {
  const quotient = INVERSE_LN2 * x;
  const nearest = quotient + TO_INTEGER - TO_INTEGER;
  if (Math.abs(quotient - nearest) < 0.499999) return nearest;
  return Math.abs(x) >= PAST_HALF_LN2 ? Math.trunc(quotient + 0.5 * signOf(x)) : 0;
}

/** Returns e^x, bit for bit as fdlibm does. */
export function exp(x: double): double {
  if (!(doubleArg(x) <= OVERFLOW)) return x * Infinity;
  if (x < UNDERFLOW) return 0;
  if (Math.abs(x) < 3.725290298461914e-9) return 1 + x; // below 2^-28
  const k = multipleOfLn2(x);
  const high = x - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const r = high - low;
  const c = expRatioTerm(r);
  return timesPowerOfTwo(1 - (low - (r * c) / (2 - c) - high), k | 0);
}

/** Returns 2^k (1 + r - excess) - 1, in the order that loses the least for each k other than 0. */
function scaledMinusOne(k: number, r: number, excess: number): number {
  if (k === -1) return 0.5 * (r - excess) - 0.5;
  if (k === 1) return r < -0.25 ? -2 * (excess - (r + 0.5)) : 1 + 2 * (r - excess);
  if (k < 0 || k > 56) return timesPowerOfTwo(1 - (excess - r), k) - 1;
  const unit = powerOfTwo(-k);
  return (k < 20 ? 1 - unit - (excess - r) : r - (excess + unit) + 1) * powerOfTwo(k);
}

/** Returns e^x - 1, accurate near 0, bit for bit as fdlibm does. */
export function expm1(x: double): double {
  if (!(doubleArg(x) <= OVERFLOW)) return x * Infinity;
  if (Math.abs(x) < 5.551115123125783e-17) return x; // below 2^-54
  if (x <= -38.81622314453125) return -1; // below -56 ln 2
  const k = multipleOfLn2(x);
  const high = x - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const r = high - low;
  const half = 0.5 * r;
  const z = r * half;
  const series = 1 + z * (Q1 + z * (Q2 + z * (Q3 + z * (Q4 + z * Q5))));
  const t = 3 - series * half;
  const e = z * ((series - t) / (6 - r * t));
  if (k === 0) return r - (r * e - z);
  const lost = high - r - low;
  return scaledMinusOne(k | 0, r, r * (e - lost) - lost - z);
}
