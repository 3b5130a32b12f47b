// What Java specifies outright, for Math and StrictMath alike.
import { doubleArg } from '@java-numerics/java-lang/internal';

/** Returns the logarithm of an argument that is not both positive and finite. */
export function logOfSpecial(x: number): number {
  return x === 0 ? -Infinity : x === Infinity ? x : NaN;
}

/** Returns x^y, calling `general` only for a positive finite base other than 1 and a finite exponent. */
export function powWith(general: (base: number, exponent: number) => number, x: number, y: number): number {
  const base = Math.abs(doubleArg(x));
  if (doubleArg(y) === 0) return 1;
  if (y === 2) return x * x;
  if (y === 1) return x;
  if (y === -1) return 1 / x;
  if (base !== base || y !== y) return NaN;
  if (Math.abs(y) === Infinity) return base === 1 ? NaN : base > 1 === y > 0 ? Infinity : 0;

  let size: number;
  if (base === 0 || base === Infinity) size = y > 0 ? base : 1 / base;
  else if (x < 0 && Math.floor(y) !== y) return NaN;
  else size = base === 1 ? 1 : y === 0.5 ? Math.sqrt(base) : general(base, y);
  return (x < 0 || Object.is(x, -0)) && Math.abs(y % 2) === 1 ? -size : size;
}
