export * from './casts.js';
export * from './character/character.js';
export * from './exceptions/index.js';
export * from './int-operators.js';
export * from './java-number.js';
export * from './long-operators.js';
export type * from './primitive-types.js';
