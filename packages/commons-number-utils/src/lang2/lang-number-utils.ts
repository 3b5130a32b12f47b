import * as statics from './lang-statics.js';

/** `org.apache.commons.lang.NumberUtils`, as in Commons Lang 2.6. */
export const NumberUtils: typeof statics = { ...statics };
