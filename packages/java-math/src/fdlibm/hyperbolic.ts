// fdlibm's sinh, cosh and tanh, from expm1 where a difference of exponentials would cancel. The error is below 2.5 ulp.
import { doubleArg } from '@java-numerics/java-lang/internal';
import { exp, expm1 } from './exp.js';
import { ONE, sizeWord } from './words.js';

/** From 22 on, e^-x no longer shows beside e^x. */
const ONE_SIDED = 0x40360000;

/** Returns e^x / 2. Just past the overflow of e^x, that still fits. */
function halfExp(x: number): number {
  if (sizeWord(x) < 0x40862e42) return 0.5 * exp(x);
  const root = exp(0.5 * x);
  return 0.5 * root * root;
}

/** Returns the hyperbolic sine, bit for bit as fdlibm does. */
export function sinh(x: number): number {
  const size = sizeWord(doubleArg(x));
  if (size < 0x3e300000) return x; // below 2^-28
  if (size >= ONE_SIDED) return Math.sign(x) * halfExp(Math.abs(x));
  const t = expm1(Math.abs(x));
  return (x < 0 ? -0.5 : 0.5) * (size < ONE ? 2 * t - (t * t) / (t + 1) : t + t / (t + 1));
}

/** Returns the hyperbolic cosine, bit for bit as fdlibm does. */
export function cosh(x: number): number {
  const size = sizeWord(doubleArg(x));
  if (size >= ONE_SIDED) return halfExp(Math.abs(x));
  if (size < 0x3fd62e43) {
    const t = expm1(Math.abs(x)); // below ln 2 / 2
    return 1 + (t * t) / (2 * (1 + t));
  }
  const power = exp(Math.abs(x));
  return 0.5 * power + 0.5 / power;
}

/** Returns the hyperbolic tangent, bit for bit as fdlibm does. */
export function tanh(x: number): number {
  const size = sizeWord(doubleArg(x));
  if (size < 0x3c800000) return x; // below 2^-55
  if (size >= ONE_SIDED) return Math.sign(x);
  const t = expm1((size < ONE ? -2 : 2) * Math.abs(x));
  const result = size < ONE ? -t / (t + 2) : 1 - 2 / (t + 2);
  return x < 0 ? -result : result;
}
