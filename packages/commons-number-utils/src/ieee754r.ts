export * from './ieee754r-min-max.js';
export * from './ieee754r-utils.js';
