export * from './comparing.js';
export { join, repeat, replace } from './composing.js';
export * from './converting.js';
export * from './indexed.js';
export * from './searching.js';
export * from './trimming.js';
