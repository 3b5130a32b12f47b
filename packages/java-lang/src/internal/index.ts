// Shared by the java-numerics packages only. It may change in any release.
export * from './bits.js';
export * from './boxed-primitive.js';
export * from './brand.js';
export * from './decimal-layout.js';
export * from './decimal-literal.js';
export * from './digit-value.js';
export * from './divisor.js';
export * from './double-to-string.js';
export * from './float-to-string.js';
export * from './optional-argument.js';
export * from './powers-of-ten.js';
export * from './primitive-arguments.js';
export * from './radix-prefix.js';
export * from './reference-arguments.js';
export * from './rounding.js';
export * from './special-text.js';
export * from './wrong-argument.js';
