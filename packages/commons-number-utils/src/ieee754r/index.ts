export * from './ieee754r-utils.js';
export * from './min-max.js';
