export * from './long-class.js';
export * from './long-statics.js';
export * from './long-bits.js';
export { parseLong, parseUnsignedLong } from './parse/parse.js';
export { isLong, tryParseLong } from './parse/try-parse.js';
