import { asInt, asLong, type double, type float, type int, type long } from '@java-numerics/java-lang';
import { doubleArg, floatArg } from '@java-numerics/java-lang/internal';
import { doubleNotFloatArg } from './overloads.js';

/**
 * Returns the nearest long, and the greater one in a tie. It saturates, and NaN gives 0.
 *
 * @example round(2.5) // 3n
 */
export function round(value: double): long {
  return asLong(Math.round(doubleNotFloatArg(value, 'round')));
}

/** Returns `Math.round(float)`: the nearest int, and the greater one in a tie. It saturates, and NaN gives 0. */
export function roundFloat(value: float): int {
  return asInt(Math.round(floatArg(value)));
}

/** Returns the nearest integer as a double, and the even one in a tie. */
export function rint(value: double): double {
  const nearest = Math.round(doubleArg(value));
  return nearest - value === 0.5 ? 2 * Math.round(value / 2) : nearest;
}

/** Returns the greatest integer that is not above the value, as a double. */
export function floor(value: double): double {
  return Math.floor(doubleArg(value));
}

/** Returns the least integer that is not below the value, as a double. */
export function ceil(value: double): double {
  return Math.ceil(doubleArg(value));
}
