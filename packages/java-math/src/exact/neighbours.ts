import type { double, float } from '@java-numerics/java-lang';
import { doubleArg, doubleBelow, floatArg, floatBelow, powerOfTwo } from '@java-numerics/java-lang/internal';
import { getExponent, getExponentFloat } from './exponent.js';
import { doubleNotFloatArg } from './overloads.js';

/** Returns the gap from the value's magnitude to the next larger double. */
export function ulp(value: double): double {
  const exponent = getExponent(doubleNotFloatArg(value, 'ulp'));
  return exponent > 1023 ? Math.abs(value) : powerOfTwo(Math.max(exponent, -1022) - 52);
}

/** Returns the gap from the float's magnitude to the next larger float. */
export function ulpFloat(value: float): float {
  const exponent = getExponentFloat(value);
  return exponent > 127 ? Math.abs(floatArg(value)) : powerOfTwo(Math.max(exponent, -126) - 23);
}

/** Returns the next double toward positive infinity. */
export function nextUp(value: double): double {
  return -doubleBelow(-doubleNotFloatArg(value, 'nextUp'));
}

/** Returns the next float toward positive infinity. */
export function nextUpFloat(value: float): float {
  return -floatBelow(-floatArg(value));
}

/** Returns the next double toward negative infinity. */
export function nextDown(value: double): double {
  return doubleBelow(doubleNotFloatArg(value, 'nextDown'));
}

/** Returns the next float toward negative infinity. */
export function nextDownFloat(value: float): float {
  return floatBelow(floatArg(value));
}

/** Returns the next double toward `direction`, or `direction` if they are equal. */
export function nextAfter(start: double, direction: double): double {
  if (doubleNotFloatArg(start, 'nextAfter') === doubleArg(direction)) return direction;
  return start < direction ? nextUp(start) : start > direction ? nextDown(start) : NaN;
}

/** Returns the next float toward `direction`, which is a double, or `direction` if they are equal. */
export function nextAfterFloat(start: float, direction: double): float {
  const float = floatArg(start);
  if (float === doubleArg(direction)) return direction;
  return float < direction ? nextUpFloat(float) : float > direction ? nextDownFloat(float) : NaN;
}
