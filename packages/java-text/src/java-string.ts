import { format } from './format.js';

/** The numeric part of `java.lang.String`. */
export const JavaString = { format } as const;
