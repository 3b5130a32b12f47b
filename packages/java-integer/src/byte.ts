export * from './byte-class.js';
export * from './byte-statics.js';
export { parseByte } from './parse/parse.js';
export { isByte, tryParseByte } from './parse/try-parse.js';
