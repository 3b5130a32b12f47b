export * from './float-class.js';
export * from './float-statics.js';
export * from './float16.js';
export * from './non-finite.js';
export { isFloat, parseFloat, tryParseFloat } from './parse/parse.js';
export { floatToString as toString } from '@java-numerics/java-lang/internal';
export { floatToHexString as toHexString } from './to-hex-string.js';
