export * from './double-class.js';
export * from './double-statics.js';
export { Float } from './float-class.js';
export * from './non-finite.js';
export { FP_REGEX } from './parse/fp-regex.js';
export { isDouble, isFloat, parseDouble, tryParseDouble, tryParseFloat } from './parse/parse.js';
export { doubleToString as toString } from '@java-numerics/java-lang/internal';
export { doubleToHexString as toHexString } from './to-hex-string.js';
