import * as members from './lang-members.js';

/** `org.apache.commons.lang.NumberUtils`, as in Commons Lang 2.6. */
export const NumberUtils: typeof members = { ...members };
