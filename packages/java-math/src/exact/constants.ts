import type { double } from '@java-numerics/java-lang';

/** The double nearest to e. */
export const E: double = 2.718281828459045;
/** The double nearest to π. */
export const PI: double = 3.141592653589793;
/** The double nearest to 2π. */
export const TAU: double = 6.283185307179586;
