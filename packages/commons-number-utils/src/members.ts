// The static members of Commons Lang 3.20.0's NumberUtils.
export { isDigits } from './characters.js';
export * from './compare.js';
export * from './constants.js';
export { createBigDecimal, createDouble, createFloat, createInteger, createLong } from './create-boxed.js';
export { createBigInteger, createNumber } from './create-number.js';
export * from './lang3-constants.js';
export * from './min-max.js';
export * from './predicates.js';
export { toDouble } from './to-double.js';
export { toByte, toFloat, toInt, toLong, toShort } from './to-primitive.js';
export * from './to-scaled-big-decimal.js';
