import * as members from './strict-members.js';

/** `java.lang.StrictMath`: the same bits as on every JVM. */
export const StrictMath: typeof members = { ...members };
