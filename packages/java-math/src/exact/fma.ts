import type { double, float } from '@java-numerics/java-lang';
import {
  type BinaryFormat,
  decompose,
  DOUBLE,
  doubleArg,
  FLOAT,
  floatArg,
  productError,
  roundBinary,
  sumError,
} from '@java-numerics/java-lang/internal';

const MARGIN = 4.440892098500626e-16; // 2^-51

export function exactFma(a: number, b: number, c: number, format: BinaryFormat): number {
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return a * b + c;
  if (!Number.isFinite(c)) return c; // the exact product is finite, even if the rounded one is not
  const [x, y, z] = [a, b, c].map(decompose);
  const exponent = Math.min(x.exponent + y.exponent, z.exponent);
  const product = (x.significand * y.significand) << BigInt(x.exponent + y.exponent - exponent);
  return roundBinary(product + (z.significand << BigInt(z.exponent - exponent)), exponent, format);
}

/**
 * Returns a × b + c, rounded once.
 *
 * @example fma(0.1, 10, -1) // 5.551115123125783e-17, where 0.1 * 10 - 1 is 0
 */
export function fma(a: double, b: double, c: double): double {
  const product = doubleArg(a) * doubleArg(b);
  const sum = product + doubleArg(c);
  // The exact value is the sum plus two errors, unless the product's underflows. An overflow anywhere gives NaN,
  // which fails the test. Only adding the errors rounds, and the margin covers that.
  const rest = sumError(product, c, sum) + productError(a, b, product);
  const result = sum + rest * (1 - MARGIN);
  const isSure = result === sum + rest * (1 + MARGIN) || (sum === 0 && rest !== 0 && Math.abs(rest) < Infinity);
  if (isSure && Math.abs(product) > 1e-250 && Math.abs(result) < Infinity) return sum + rest;
  return exactFma(a, b, c, DOUBLE);
}

/** Returns a × b + c in float arithmetic, rounded once. */
export function fmaFloat(a: float, b: float, c: float): float {
  // The product of two floats is exact, so only the sum rounds, and the margin covers that.
  const sum = floatArg(a) * floatArg(b) + floatArg(c);
  const result = Math.fround(sum * (1 - MARGIN));
  return result === Math.fround(sum * (1 + MARGIN)) ? result : exactFma(floatArg(a), floatArg(b), floatArg(c), FLOAT);
}
