// fdlibm's asin and acos. Up to ½, asin(x) = x + x R(x²) for a rational R. Beyond, asin(x) = π/2 - 2 asin(√((1 - x)/2)).
// The error is below 1 ulp.
import type { double } from '@java-numerics/java-lang';
import { chopped, doubleArg } from '@java-numerics/java-lang/internal';
import { sizeWord } from './words.js';

const WORD_OF_TWO_TO_MINUS_27 = 0x3e400000;
const WORD_OF_0_975 = 0x3fef3333;

const HALF_PI = 1.5707963267948966; // 3ff921fb54442d18
const HALF_PI_LOW = 6.123233995736766e-17; // 3c91a62633145c07

const P0 = 0.16666666666666666; // 3fc5555555555555
const P1 = -0.3255658186224009; // bfd4d61203eb6f7d
const P2 = 0.20121253213486293; // 3fc9c1550e884455
const P3 = -0.04005553450067941; // bfa48228b5688f3b
const P4 = 0.0007915349942898145; // 3f49efe07501b288
const P5 = 3.479331075960212e-5; // 3f023de10dfdf709
const Q1 = -2.403394911734414; // c0033a271c8a2d4b
const Q2 = 2.0209457602335057; // 40002ae59c598ac8
const Q3 = -0.6882839716054533; // bfe6066c1b8d0159
const Q4 = 0.07703815055590194; // 3fb3b8c5b12e9282

function rational(z: number): number {
  return (
    (z * (P0 + z * (P1 + z * (P2 + z * (P3 + z * (P4 + z * P5)))))) / (1 + z * (Q1 + z * (Q2 + z * (Q3 + z * Q4))))
  );
}

/** Returns √z minus `high`, the chopped root. */
function rootTail(z: number, root: number, high: number): number {
  return (z - high * high) / (root + high);
}

/** Returns the arc sine, bit for bit as fdlibm does. */
export function asin(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < 0.5) return sizeWord(x) < WORD_OF_TWO_TO_MINUS_27 ? x : x + x * rational(x * x);
  const z = (1 - size) * 0.5;
  const root = Math.sqrt(z);
  let angle: number;
  if (sizeWord(x) >= WORD_OF_0_975) {
    angle = HALF_PI - (2 * (root + root * rational(z)) - HALF_PI_LOW);
  } else {
    const high = chopped(root);
    const small = 2 * root * rational(z) - (HALF_PI_LOW - 2 * rootTail(z, root, high));
    angle = HALF_PI / 2 - (small - (HALF_PI / 2 - 2 * high));
  }
  return x < 0 ? -angle : angle;
}

/** Returns the arc cosine, bit for bit as fdlibm does. */
export function acos(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < 0.5) return HALF_PI - (x - (HALF_PI_LOW - x * rational(x * x)));
  if (x === 1) return 0;
  const z = (1 - size) * 0.5;
  const root = Math.sqrt(z);
  if (x < 0) return 2 * HALF_PI - 2 * (root + (rational(z) * root - HALF_PI_LOW));
  const high = chopped(root);
  return 2 * (high + (rational(z) * root + rootTail(z, root, high)));
}
