export * from './strict-math.js';
export * from './strict-members.js';
