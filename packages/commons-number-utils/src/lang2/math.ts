export * from './math-number-utils.js';
export * from './math-statics.js';
