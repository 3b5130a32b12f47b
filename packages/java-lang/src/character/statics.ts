export * from './as-value.js';
export * from './categories.js';
export * from './constants.js';
export * from './plain-names.js';
export { getType } from './classification.js';
