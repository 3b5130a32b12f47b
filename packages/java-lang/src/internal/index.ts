// Shared by the java-numerics packages only. It may change in any release.
export * from './bits.js';
export * from './boxed-primitive.js';
export * from './brand.js';
export * from './digit-value.js';
export * from './primitive-arguments.js';
export * from './reference-arguments.js';
export * from './rounding.js';
export * from './wrong-argument.js';
