export { cbrt } from './rounded/cbrt.js';
export { exp } from './rounded/exp.js';
export { tanh } from './rounded/tanh.js';
export { log, log10 } from './rounded/log.js';
export { pow } from './rounded/pow.js';
export { cos, sin, tan } from './rounded/trigonometric.js';
export * from './shared-members.js';
