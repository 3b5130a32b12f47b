export { BigDecimal } from './big-decimal.js';
export { BigInteger } from './big-integer.js';
export { MathContext } from './math-context.js';
export { RoundingMode } from './rounding-mode.js';
