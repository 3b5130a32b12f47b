import * as statics from './statics.js';

/**
 * The part of `java.lang.Character` that numeric code needs, by JDK 25's Unicode 16 on every engine. It brings all the
 * tables. A plain name, such as `isDigit`, brings only its own.
 */
export const Character: typeof statics = { ...statics };
