/** The double nearest to e. */
export const E: number = 2.718281828459045;
/** The double nearest to π. */
export const PI: number = 3.141592653589793;
/** The double nearest to 2π. */
export const TAU: number = 6.283185307179586;
