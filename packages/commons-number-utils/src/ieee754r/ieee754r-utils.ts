import { max, min } from './min-max.js';

/** Commons Lang's `IEEE754rUtils`: `min` and `max` that pass over NaN. It is the same in every release. */
export const IEEE754rUtils = { min, max } as const;
