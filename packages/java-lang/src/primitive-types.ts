// Plain aliases, never brands: they ask nothing of a caller, show Java's type on hover, and are what the ESLint plugin
// reads from a declaration.

/** Java's `byte`: a whole number from -128 to 127. */
export type byte = number;

/** Java's `short`: a whole number from -32,768 to 32,767. */
export type short = number;

/** Java's `int`: a whole number from -2^31 to 2^31 - 1. */
export type int = number;

/** Java's `long`: a whole number from -2^63 to 2^63 - 1. */
export type long = bigint;

/** Java's `float`: a number that `Math.fround` leaves as it is. */
export type float = number;

/** Java's `double`: any number. */
export type double = number;

/** Java's `char`: a string of one UTF-16 unit. */
export type char = string;
