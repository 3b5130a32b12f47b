import * as statics from './math-statics.js';

/** `org.apache.commons.lang.math.NumberUtils`, as in Commons Lang 2.6. */
export const NumberUtils: typeof statics = { ...statics };
