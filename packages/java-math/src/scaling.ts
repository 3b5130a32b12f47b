import { powerOfTwo } from '@java-numerics/java-lang/internal';

/** An earlier step rounds only if it gives a subnormal, and then the last step gives zero either way. */
function inSteps(value: number, exponent: number): number {
  const last = exponent > 0 ? 1023 : -1022;
  return timesPowerOfTwo(value, Math.min(Math.max(exponent, -2200), 2200) - last) * powerOfTwo(last);
}

/** Returns value × 2^exponent, rounded once, for any int exponent. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  return exponent >= -1022 && exponent <= 1023 ? value * powerOfTwo(exponent) : inSteps(value, exponent);
}
