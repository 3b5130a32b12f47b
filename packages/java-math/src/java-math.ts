import * as members from './math-members.js';

/**
 * `java.lang.Math`. Its `sin`, `cos`, `tan`, `exp`, `log`, `log10`, `pow`, `cbrt` and `tanh` are correctly rounded,
 * which is within Java's specification and nearly always what HotSpot gives. The rest is `StrictMath`'s.
 */
export const JavaMath: typeof members = { ...members };
