export type { CreatedNumber } from './create-number/lang3.js';
export * from './ieee754r/ieee754r-utils.js';
export * from './lang3/number-utils.js';
export * from './lang3/statics.js';
