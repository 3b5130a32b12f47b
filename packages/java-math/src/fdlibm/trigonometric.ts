// fdlibm's sin, cos and tan: reduce to x + tail within ±π/4, and take a polynomial there. The error is below 1 ulp.
import type { double } from '@java-numerics/java-lang';
import { chopped, doubleArg } from '@java-numerics/java-lang/internal';
import { reduced } from '../long-reduction.js';
import * as reduction from './reduction.js';
import { signOf } from './words.js';

// Engines fold a module's own constants, but not imported ones.
const TWO_OVER_PI = reduction.TWO_OVER_PI;
const PIECE_1 = reduction.PIECE_1;
const REST_1 = reduction.REST_1;

const PAST_QUARTER_PI = 0.7853984832763672; // 3fe921fc00000000
const QUARTER_PI = 0.7853981633974483; // 3fe921fb54442d18
const QUARTER_PI_LOW = 3.061616997868383e-17; // 3c81a62633145c07
const TWO_TO_MINUS_27 = 7.450580596923828e-9;
const TWO_TO_MINUS_28 = 3.725290298461914e-9;

const S1 = -0.16666666666666632; // bfc5555555555549
const S2 = 0.00833333333332249; // 3f8111111110f8a6
const S3 = -0.0001984126982985795; // bf2a01a019c161d5
const S4 = 2.7557313707070068e-6; // 3ec71de357b1fe7d
const S5 = -2.5050760253406863e-8; // be5ae5e68a2b9ceb
const S6 = 1.58969099521155e-10; // 3de5d93a5acfd57c

const C1 = 0.0416666666666666; // 3fa555555555554c
const C2 = -0.001388888888887411; // bf56c16c16c15177
const C3 = 2.480158728947673e-5; // 3efa01a019cb1590
const C4 = -2.7557314351390663e-7; // be927e4f809c52ad
const C5 = 2.087572321298175e-9; // 3e21ee9ebdb4b1c4
const C6 = -1.1359647557788195e-11; // bda8fae9be8838d4

const T0 = 0.3333333333333341; // 3fd5555555555563
const T1 = 0.13333333333320124; // 3fc111111110fe7a
const T2 = 0.05396825397622605; // 3faba1ba1bb341fe
const T3 = 0.021869488294859542; // 3f9664f48406d637
const T4 = 0.0088632398235993; // 3f8226e3e96e8493
const T5 = 0.0035920791075913124; // 3f6d6d22c9560328
const T6 = 0.0014562094543252903; // 3f57dbc8fee08315
const T7 = 0.0005880412408202641; // 3f4344d8f2f26501
const T8 = 0.0002464631348184699; // 3f3026f71a8d1068
const T9 = 7.817944429395571e-5; // 3f147e88a03792a6
const T10 = 7.140724913826082e-5; // 3f12b80f32f0a7e9
const T11 = -1.8558637485527546e-5; // bef375cbdb605373
const T12 = 2.590730518636337e-5; // 3efb2a7074bf7ad4

function sineKernel(x: number, tail: number, isReduced: boolean): number {
  if (Math.abs(x) < TWO_TO_MINUS_27) return x;
  const z = x * x;
  const cube = z * x;
  const series = S2 + z * (S3 + z * (S4 + z * (S5 + z * S6)));
  return isReduced ? x - (z * (0.5 * tail - cube * series) - tail - cube * S1) : x + cube * (S1 + z * series);
}

function cosineKernel(x: number, tail: number): number {
  const size = Math.abs(x);
  const z = x * x;
  const series = z * (C1 + z * (C2 + z * (C3 + z * (C4 + z * (C5 + z * C6)))));
  // From 0.3 on, about x/4 moves exactly from z/2 to the 1, so that the last subtraction loses less.
  const shift = size >= 0.7812504768371582 ? 0.28125 : (+(size >= 0.2999999523162842) / 4) * chopped(size);
  return 1 - shift - (0.5 * z - shift - (z * series - x * tail));
}

/** Returns -1 / (x + rest), with one correction for the rounding of the sum and the quotient. */
function negativeReciprocal(x: number, rest: number): number {
  const sum = x + rest;
  const sumHigh = chopped(sum);
  const inverse = -1 / sum;
  const inverseHigh = chopped(inverse);
  return inverseHigh + inverse * (1 + inverseHigh * sumHigh + inverseHigh * (rest - (sumHigh - x)));
}

/** Returns tan(x + tail) - x. */
function tangentRest(x: number, tail: number): number {
  const z = x * x;
  const w = z * z;
  const odd = T1 + w * (T3 + w * (T5 + w * (T7 + w * (T9 + w * T11))));
  const even = z * (T2 + w * (T4 + w * (T6 + w * (T8 + w * (T10 + w * T12)))));
  const cube = z * x;
  return tail + z * (cube * (odd + even) + tail) + T0 * cube;
}

/** Returns the tangent of the reduced angle, or in an odd quadrant its negative reciprocal. */
function tangentInQuadrant(quadrant: number): number {
  const { high, low } = reduced;
  const sign = signOf(high);
  // From 0.6744 on, go by tan(π/4 - d) = (1 - tan d) / (1 + tan d).
  const isFar = sign * high >= 0.6743354797363281;
  const x = isFar ? QUARTER_PI - sign * high + (QUARTER_PI_LOW - sign * low) : high;
  // For a tiny angle fdlibm drops the tail, except from a reciprocal.
  const rest = sign * high < TWO_TO_MINUS_28 ? (quadrant & 1) * low : tangentRest(x, isFar ? 0 : low);
  if (!isFar) return quadrant & 1 ? negativeReciprocal(x, rest) : x + rest;
  const tangent = x + rest;
  const unit = 1 - 2 * (quadrant & 1);
  return sign * (unit - 2 * (x - ((tangent * tangent) / (tangent + unit) - rest)));
}

/** Returns the sine of x + tail plus this many quarter turns. */
function sineInQuadrant(x: number, tail: number, quadrant: number): number {
  return (1 - (quadrant & 2)) * (quadrant & 1 ? cosineKernel(x, tail) : sineKernel(x, tail, true));
}

function sineByReducing(size: number, quarterTurns: number): number {
  if (!(size < Infinity)) return NaN;
  const quadrant = reduction.reduce(size) + quarterTurns;
  return sineInQuadrant(reduced.high, reduced.low, quadrant);
}

/** It takes the first step of `reduce` itself. That nearly always suffices, and then all stays in registers. */
function sineOfTurned(size: number, quarterTurns: number): number {
  const n = (size * TWO_OVER_PI + 0.5) | 0;
  const head = size - n * PIECE_1;
  const high = head - n * REST_1;
  // It does unless 15 leading bits cancel, as they must from 2^15 on.
  if (Math.abs(high) * 32768 >= size && size < 32768)
    return sineInQuadrant(high, head - high - n * REST_1, n + quarterTurns);
  // The plus tells V8 that this is a number too, so that it need not box the other result.
  return +sineByReducing(size, quarterTurns);
}

/** Returns the sine, bit for bit as fdlibm does. */
export function sin(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < PAST_QUARTER_PI) return sineKernel(x, 0, false);
  return sineOfTurned(size, 2 * +(x < 0));
}

/** Returns the cosine, bit for bit as fdlibm does. */
export function cos(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < PAST_QUARTER_PI) return cosineKernel(x, 0);
  return sineOfTurned(size, 1);
}

/** Returns the tangent, bit for bit as fdlibm does. */
export function tan(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (!(size > 0 && size < Infinity)) return size === 0 ? x : NaN;
  reduced.high = size;
  reduced.low = 0;
  return signOf(x) * tangentInQuadrant(size < PAST_QUARTER_PI ? 0 : reduction.reduce(size));
}
