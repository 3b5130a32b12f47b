import * as members from './members.js';

/** `org.apache.commons.lang3.math.NumberUtils`, as in Commons Lang 3.20.0. */
export const NumberUtils: typeof members = { ...members };
