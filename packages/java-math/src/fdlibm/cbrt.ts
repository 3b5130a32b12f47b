// fdlibm's cbrt. A third of the high word gives 5 bits, a rational step 23, and one more step 53. The error is below
// 0.667 ulp.
import type { double } from '@java-numerics/java-lang';
import { doubleArg, doubleFromWords, highWord, lowWord, powerOfTwo } from '@java-numerics/java-lang/internal';
import { LEAST_NORMAL, signOf } from './words.js';

const TWO_TO_54 = 18014398509481984;
/** Added to a third of a high word, it restores two thirds of the exponent bias, less 0.033 to centre the error. */
const BIAS = 715094163;
/** The same, less a third of the 54 that a subnormal was scaled by. */
const SUBNORMAL_BIAS = 696219795;

/** Returns the positive normal double with this high word and a low word of 0. */
function fromHighWord(word: number): number {
  return ((word & 0xfffff) | 0x100000) * powerOfTwo((word >> 20) - 1043);
}

function subnormalGuess(size: number): number {
  const normal = size * TWO_TO_54;
  return doubleFromWords(((highWord(normal) / 3) | 0) + SUBNORMAL_BIAS, lowWord(normal));
}

/** Returns the cube root, bit for bit as fdlibm does. */
export function cbrt(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (!(size > 0 && size < Infinity)) return x;
  const word = highWord(size);
  const guess = word < LEAST_NORMAL ? subnormalGuess(size) : fromHighWord(((word / 3) | 0) + BIAS);
  const s = 19 / 35 + ((guess * guess) / size) * guess;
  const better = guess * (5 / 14 + 45 / 28 / (s + 99 / 70 + -864 / 1225 / s));
  // Rounded up to 21 bits, so that its square is exact.
  const t = fromHighWord(highWord(better) + 1);
  const quotient = size / (t * t);
  const root = t + t * ((quotient - t) / (t + t + quotient));
  return signOf(x) * root;
}
