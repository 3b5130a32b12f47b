// The methods that rest on one IEEE 754 operation, which every engine rounds alike.
import type { double } from '@java-numerics/java-lang';
import { doubleArg } from '@java-numerics/java-lang/internal';

/** Returns the correctly rounded square root. */
export function sqrt(value: double): double {
  return Math.sqrt(doubleArg(value));
}

/** Returns the angle times the double nearest to π/180. That can differ from `degrees * Math.PI / 180`. */
export function toRadians(degrees: double): double {
  return doubleArg(degrees) * 0.017453292519943295;
}

/** Returns the angle times the double nearest to 180/π. That can differ from `radians * 180 / Math.PI`. */
export function toDegrees(radians: double): double {
  return doubleArg(radians) * 57.29577951308232;
}

/** Returns dividend - n × divisor exactly, for the integer n nearest to their quotient, the even one in a tie. */
export function IEEEremainder(dividend: double, divisor: double): double {
  const size = Math.abs(doubleArg(divisor));
  // Going by twice the divisor keeps the parity of n. If that overflows, the dividend is already less.
  const signed = doubleArg(dividend) % (2 * size);
  let rest = Math.abs(signed);
  if (!(rest > size - rest)) return signed;
  rest -= size;
  if (rest >= size - rest) rest -= size;
  return dividend < 0 ? -rest : rest;
}
