// Kinds.java, behind a file that only re-exports.
export { Kinds } from './parts/kinds.js';
export * from './parts/statics.js';
