export * from './java-math.js';
export * from './math-members.js';
export * from './strict-math.js';
