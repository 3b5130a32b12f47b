export * from './lang-members.js';
export * from './lang-number-utils.js';
