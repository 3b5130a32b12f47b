import * as statics from './statics.js';

/** `org.apache.commons.lang3.math.NumberUtils`, as in Commons Lang 3.20.0. */
export const NumberUtils: typeof statics = { ...statics };
