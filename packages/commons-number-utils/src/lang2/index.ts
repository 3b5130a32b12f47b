export * from './lang-number-utils.js';
export * from './lang-statics.js';
