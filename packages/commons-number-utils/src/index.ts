export type { CreatedNumber } from './create-number.js';
export * from './ieee754r-utils.js';
export * from './members.js';
export * from './number-utils.js';
