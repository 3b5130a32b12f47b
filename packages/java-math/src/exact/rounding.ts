import { asInt, asLong } from '@java-numerics/java-lang';
import { doubleArg, floatArg } from '@java-numerics/java-lang/internal';

/**
 * Returns the nearest long, and the greater one in a tie. It saturates, and NaN gives 0.
 *
 * @example round(2.5) // 3n
 */
export function round(value: number): bigint {
  return asLong(Math.round(doubleArg(value)));
}

/** Returns `Math.round(float)`: the nearest int, and the greater one in a tie. It saturates, and NaN gives 0. */
export function roundFloat(value: number): number {
  return asInt(Math.round(floatArg(value)));
}

/** Returns the nearest integer as a double, and the even one in a tie. */
export function rint(value: number): number {
  const nearest = Math.round(doubleArg(value));
  return nearest - value === 0.5 ? 2 * Math.round(value / 2) : nearest;
}

/** Returns the greatest integer that is not above the value, as a double. */
export function floor(value: number): number {
  return Math.floor(doubleArg(value));
}

/** Returns the least integer that is not below the value, as a double. */
export function ceil(value: number): number {
  return Math.ceil(doubleArg(value));
}
