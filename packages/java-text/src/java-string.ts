import * as members from './string-members.js';

/**
 * The part of `java.lang.String` that numeric code needs: `format`, and the functions of
 * `@java-numerics/java-lang/string`, which take the string first. A plain name brings only its own code.
 */
export const JavaString: typeof members = { ...members };
