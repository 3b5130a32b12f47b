// The static members of Commons Lang 3.20.0's NumberUtils.
export { isDigits } from '../shared/characters.js';
export * from '../shared/constants.js';
export { createBigDecimal, createDouble, createFloat, createInteger } from '../shared/create-boxed.js';
export { toByte, toFloat, toInt, toLong, toShort } from '../shared/to-primitive.js';
export * from './compare.js';
export * from './constants.js';
export * from './create.js';
export * from './min-max.js';
export * from './predicates.js';
export * from './to-double.js';
export * from './to-scaled-big-decimal.js';
