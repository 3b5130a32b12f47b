// A bundler keeps or drops a file of branded classes whole, so each family has its own.
// The `nominal` members exist in the types only. Without them, `instanceof` could not narrow look-alike classes.
export * from './arithmetic.js';
export * from './class-cast.js';
export * from './illegal-argument.js';
export * from './index-out-of-bounds.js';
export * from './null-pointer.js';
export * from './runtime.js';
export * from './unsupported-operation.js';
