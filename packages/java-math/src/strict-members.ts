export { cbrt } from './fdlibm/cbrt.js';
export { exp } from './fdlibm/exp.js';
export { tanh } from './fdlibm/hyperbolic.js';
export { log, log10 } from './fdlibm/log.js';
export { pow } from './fdlibm/pow.js';
export { cos, sin, tan } from './fdlibm/trigonometric.js';
export * from './shared-members.js';
