// fdlibm's atan and atan2. Reduce around the nearest of 0, ½, 1, 1½ and ∞, whose arc tangents are known in two parts,
// and sum an odd series. The error is below 1 ulp for atan, and below 2 for atan2.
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

function atanOfSize(x: number): number {
  let high = 0;
  let low = 0;
  let t = x;
  if (x >= 39 / 16) {
    high = PI / 2;
    low = PI_LOW / 2;
    t = -1 / x;
  } else if (x >= 19 / 16) {
    high = ATAN_THREE_HALVES;
    low = ATAN_THREE_HALVES_LOW;
    t = (x - 1.5) / (1 + 1.5 * x);
  } else if (x >= 11 / 16) {
    high = PI / 4;
    low = PI_LOW / 4;
    t = (x - 1) / (x + 1);
  } else if (x >= 7 / 16) {
    high = ATAN_HALF;
    low = ATAN_HALF_LOW;
    t = (2 * x - 1) / (2 + x);
  }
  return offsetBy(high, low, t);
}

/** Returns the arc tangent, bit for bit as fdlibm does. */
export function atan(x: number): number {
  if (doubleArg(x) === 0) return x;
  const angle = atanOfSize(Math.abs(x));
  return signOf(x) * angle;
}

/** Returns the angle of (x, |y|), from 0 to π. */
function upperAngle(y: number, x: number): number {
  if (y === 0) return x < 0 || Object.is(x, -0) ? PI : 0;
  if (Math.abs(x) === Infinity) return y === Infinity ? (x < 0 ? 3 : 1) * (PI / 4) : x < 0 ? PI : 0;
  if (x === 0 || y === Infinity) return PI / 2;
  const steepness = (sizeWord(y) - sizeWord(x)) >> 20;
  const angle = steepness > 60 ? PI / 2 : x < 0 && steepness < -60 ? 0 : atanOfSize(Math.abs(y / x));
  return x < 0 ? PI - (angle - PI_LOW) : angle;
}

/** Returns the angle of the point (x, y), from -π to π, bit for bit as fdlibm does. */
export function atan2(y: number, x: number): number {
  if (Number.isNaN(doubleArg(y)) || Number.isNaN(doubleArg(x))) return NaN;
  const angle = upperAngle(Math.abs(y), x);
  return y < 0 || Object.is(y, -0) ? -angle : angle;
}
