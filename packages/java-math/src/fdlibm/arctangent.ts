// fdlibm's atan and atan2. Reduce around the nearest of 0, ½, 1, 1½ and ∞, whose arc tangents are known in two parts,
// and sum an odd series. The error is below 1 ulp for atan, and below 2 for atan2.
import type { double } from '@java-numerics/java-lang';
import { doubleArg } from '@java-numerics/java-lang/internal';
import { signOf, sizeWord } from './words.js';

const PI = 3.141592653589793; // 400921fb54442d18
const PI_LOW = 1.2246467991473532e-16; // 3ca1a62633145c07
const ATAN_HALF = 0.4636476090008061; // 3fddac670561bb4f
const ATAN_HALF_LOW = 2.2698777452961687e-17; // 3c7a2b7f222f65e2
const ATAN_THREE_HALVES = 0.982793723247329; // 3fef730bd281f69b
const ATAN_THREE_HALVES_LOW = 1.3903311031230998e-17; // 3c7007887af0cbbd

const A0 = 0.3333333333333293; // 3fd555555555550d
const A1 = -0.19999999999876483; // bfc999999998ebc4
const A2 = 0.14285714272503466; // 3fc24924920083ff
const A3 = -0.11111110405462356; // bfbc71c6fe231671
const A4 = 0.09090887133436507; // 3fb745cdc54c206e
const A5 = -0.0769187620504483; // bfb3b0f2af749a6d
const A6 = 0.06661073137387531; // 3fb10d66a0d03d51
const A7 = -0.058335701337905735; // bfadde2d52defd9a
const A8 = 0.049768779946159324; // 3fa97b4b24760deb
const A9 = -0.036531572744216916; // bfa2b4442c6a6c2f
const A10 = 0.016285820115365782; // 3f90ad3ae322da11

/** Returns (high + low) + atan(t), for a small t. */
function offsetBy(high: number, low: number, t: number): number {
  const z = t * t;
  const w = z * z;
  const even = z * (A0 + w * (A2 + w * (A4 + w * (A6 + w * (A8 + w * A10)))));
  const odd = w * (A1 + w * (A3 + w * (A5 + w * (A7 + w * A9))));
  return high - (t * (even + odd) - low - t);
}

// A row for each centre: a and b such that t = (a x - b) / (a + b x), then the centre's arc tangent in two parts.
// prettier-ignore
const CENTRES = [
  1, 0, 0, 0,
  2, 1, ATAN_HALF, ATAN_HALF_LOW,
  1, 1, PI / 4, PI_LOW / 4,
  1, 1.5, ATAN_THREE_HALVES, ATAN_THREE_HALVES_LOW,
  0, 1, PI / 2, PI_LOW / 2,
];

/** It looks the centre up, since a branch for each would keep being mispredicted. */
function atanOfSize(x: number): number {
  if (x === Infinity) return PI / 2;
  const row = 4 * (+(x >= 7 / 16) + +(x >= 11 / 16) + +(x >= 19 / 16) + +(x >= 39 / 16));
  const a = CENTRES[row];
  const b = CENTRES[row + 1];
  return offsetBy(CENTRES[row + 2], CENTRES[row + 3], (a * x - b) / (a + b * x));
}

/** Returns the arc tangent, bit for bit as fdlibm does. */
export function atan(x: double): double {
  if (doubleArg(x) === 0) return x;
  const angle = atanOfSize(Math.abs(x));
  return signOf(x) * angle;
}

/** Returns the angle, or for a negative x its supplement, without a branch. */
function onSideOf(x: number, angle: number): number {
  const isLeft = +(x < 0);
  return isLeft * PI + (1 - 2 * isLeft) * (angle - isLeft * PI_LOW);
}

/** Returns the angle of any point with a y that is not negative, from 0 to π. */
function upperAngle(y: number, x: number): number {
  if (x !== x || y !== y) return NaN;
  if (y === 0) return x < 0 || Object.is(x, -0) ? PI : 0;
  if (Math.abs(x) === Infinity) return y === Infinity ? (x < 0 ? 3 : 1) * (PI / 4) : x < 0 ? PI : 0;
  if (x === 0 || y === Infinity) return PI / 2;
  const steepness = (sizeWord(y) - sizeWord(x)) >> 20;
  return onSideOf(x, steepness > 60 ? PI / 2 : x < 0 && steepness < -60 ? 0 : atanOfSize(Math.abs(y / x)));
}

/** Returns the angle of the point (x, y), from -π to π, bit for bit as fdlibm does. */
export function atan2(y: double, x: double): double {
  const slope = Math.abs(doubleArg(y) / doubleArg(x));
  // These limits are inside 2^±59, so none of upperAngle's special cases applies.
  if (slope > 1e-17 && slope < 1e17) return signOf(y) * onSideOf(x, atanOfSize(slope));
  const angle = upperAngle(Math.abs(y), x);
  return y < 0 || Object.is(y, -0) ? -angle : angle;
}
