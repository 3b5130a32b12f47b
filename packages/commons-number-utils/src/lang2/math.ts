export * from './math-members.js';
export * from './math-number-utils.js';
