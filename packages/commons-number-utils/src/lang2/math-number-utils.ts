import * as members from './math-members.js';

/** `org.apache.commons.lang.math.NumberUtils`, as in Commons Lang 2.6. */
export const NumberUtils: typeof members = { ...members };
