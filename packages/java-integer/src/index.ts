export * from './integer-class.js';
export * from './integer-statics.js';
export * from './int-bits.js';
export { parseInt, parseUnsignedInt } from './parse/parse.js';
export {
  isByte,
  isInteger,
  isLong,
  isShort,
  tryParseByte,
  tryParseInt,
  tryParseLong,
  tryParseShort,
} from './parse/try-parse.js';
export { Long } from './long-class.js';
export { Short } from './short-class.js';
export { Byte } from './byte-class.js';
