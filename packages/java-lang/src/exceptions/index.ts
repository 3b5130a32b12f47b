// A bundler keeps or drops a file of branded classes whole, so each family has its own.
// The `nominal` members exist in the types only. Without them, `instanceof` could not narrow look-alike classes.
export * from './arithmetic.js';
export * from './array-store.js';
export * from './assertion-error.js';
export * from './class-cast.js';
export * from './clone-not-supported.js';
export * from './exception.js';
export * from './illegal-argument.js';
export * from './illegal-state.js';
export * from './index-out-of-bounds.js';
export * from './java-error.js';
export * from './negative-array-size.js';
export * from './no-such-element.js';
export * from './null-pointer.js';
export * from './number-format.js';
export * from './runtime.js';
export * from './throwable.js';
export * from './unsupported-operation.js';
