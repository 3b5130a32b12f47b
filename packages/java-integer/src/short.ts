export * from './short-class.js';
export * from './short-statics.js';
export { parseShort } from './parse/parse.js';
export { isShort, tryParseShort } from './parse/try-parse.js';
