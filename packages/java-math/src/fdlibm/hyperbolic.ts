// fdlibm's sinh, cosh and tanh, from expm1 where a difference of exponentials would cancel. The error is below 2.5 ulp.
import type { double } from '@java-numerics/java-lang';
import { doubleArg } from '@java-numerics/java-lang/internal';
import { exp, expm1 } from './exp.js';
import { signOf } from './words.js';

/** From 22 on, e^-x no longer shows beside e^x. */
const ONE_SIDED = 22;

/** Returns e^x / 2. Just past the overflow of e^x, that still fits. */
function halfExp(x: number): number {
  if (x < 709.7822265625) return 0.5 * exp(x); // below the high word of the log of the greatest double
  const root = exp(0.5 * x);
  return 0.5 * root * root;
}

/** Returns the hyperbolic sine, bit for bit as fdlibm does. */
export function sinh(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < 3.725290298461914e-9) return x; // below 2^-28
  if (size >= ONE_SIDED) return Math.sign(x) * halfExp(size);
  const t = expm1(size);
  return 0.5 * signOf(x) * (size < 1 ? 2 * t - (t * t) / (t + 1) : t + t / (t + 1));
}

/** Returns the hyperbolic cosine, bit for bit as fdlibm does. */
export function cosh(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size >= ONE_SIDED) return halfExp(size);
  if (size < 0.3465735912322998) {
    const t = expm1(size); // below ln 2 / 2
    return 1 + (t * t) / (2 * (1 + t));
  }
  const power = exp(size);
  return 0.5 * power + 0.5 / power;
}

/** Returns the hyperbolic tangent, bit for bit as fdlibm does. */
export function tanh(x: double): double {
  const size = Math.abs(doubleArg(x));
  if (size < 2.7755575615628914e-17) return x; // below 2^-55
  if (size >= ONE_SIDED) return Math.sign(x);
  const t = expm1((size < 1 ? -2 : 2) * size);
  return signOf(x) * (size < 1 ? -t / (t + 2) : 1 - 2 / (t + 2));
}
