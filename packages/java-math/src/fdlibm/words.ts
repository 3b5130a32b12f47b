// fdlibm fixes its results by the order of each floating operation, and by thresholds on the high word of a double.
// Neither may change here, even where another choice would be more accurate. A threshold that is written as a number,
// such as 0.2999999523162842, is the least double with that high word.
import { highWord } from '@java-numerics/java-lang/internal';

/** The high word of 1. */
export const ONE = 0x3ff00000;

/** The high word of the least normal double. */
export const LEAST_NORMAL = 0x00100000;

export const LN2_HIGH = 0.6931471803691238; // 3fe62e42fee00000
export const LN2_LOW = 1.9082149292705877e-10; // 3dea39ef35793c76

/** Returns the high word without the sign. */
export function sizeWord(value: number): number {
  return highWord(value) & 0x7fffffff;
}

/** Returns -1 for a negative value and otherwise 1. It takes no branch, which mixed signs would keep mispredicting. */
export function signOf(value: number): number {
  return 1 - 2 * +(value < 0);
}
