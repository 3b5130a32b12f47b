// A root of 17 bits has an exact cube, and so an exact residual. With q the residual over the argument, the true root
// is the rough one times (1 - q)^(-1/3), which a short series gives.
import type { double } from '@java-numerics/java-lang';
import { doubleArg, highWord, powerOfTwo } from '@java-numerics/java-lang/internal';
import { signOf } from '../fdlibm/words.js';
import { roundedIfSure } from './estimate.js';
import { slowCbrt } from './slow.js';

const MIN_NORMAL = 2.2250738585072014e-308;
const TWO_TO_54 = 18014398509481984;
const TWO_TO_MINUS_50 = 8.881784197001252e-16;
const TO_17_BITS = 68719476737; // 2^36 + 1
const ROOTS_OF_TWO = [1, 1.2599210498948732, 1.5874010519681996];

/**
 * The rough root is within 2^-15, so |q| < 2^-13.4 and the terms left out are below 2^-55 of the correction. The
 * correction takes six roundings, which the margin of 8u covers.
 */
function rootOfNormal(size: number): number {
  const twos = (highWord(size) >> 20) - 1023;
  const thirds = (((twos + 1023) * 21846) >> 16) - 341; // the floor of twos / 3
  const m = size * powerOfTwo(-twos);
  const spare = twos - 3 * thirds;
  const reduced = m * (1 << spare);
  // A polynomial fitted to the cube root from 1 to 2.
  const z = m * m;
  const guess =
    (0.50924813 + 0.71174239 * m + z * (-0.29395412 + 0.08307904 * m - 0.01010221 * z)) * ROOTS_OF_TWO[spare];
  const root = guess * TO_17_BITS - (guess * TO_17_BITS - guess);
  const q = (reduced - root * root * root) / reduced;
  const correction = root * q * (1 / 3 + q * (2 / 9 + q * (14 / 81 + q * (35 / 243))));
  const fast = roundedIfSure(root, correction, correction * TWO_TO_MINUS_50);
  return fast === fast ? fast * powerOfTwo(thirds) : slowCbrt(size);
}

/** Returns the cube root, correctly rounded. */
export function cbrt(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (!(size > 0 && size < Infinity)) return x;
  return signOf(x) * (size < MIN_NORMAL ? rootOfNormal(size * TWO_TO_54) / 0x40000 : rootOfNormal(size));
}
