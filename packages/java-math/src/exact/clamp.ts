import { type double, type float, IllegalArgumentException, type int, type long } from '@java-numerics/java-lang';
import { doubleArg, doubleToString, floatArg, floatToString, longArg } from '@java-numerics/java-lang/internal';
import { hasLong, intNotLongArg } from './overloads.js';

/** Whether only a double can be this value. */
function isFractional(value: unknown): boolean {
  return typeof value === 'number' && !Number.isInteger(value);
}

function clampFloating(value: number, min: number, max: number, print: (value: number) => string): number {
  if (min !== min || max !== max) throw new IllegalArgumentException(`${min !== min ? 'min' : 'max'} is NaN`);
  if (!Object.is(Math.min(min, max), min)) throw new IllegalArgumentException(`${print(min)} > ${print(max)}`);
  return Math.min(max, Math.max(value, min));
}

function clampLong<Bound extends number | bigint>(value: bigint, min: Bound, max: Bound): Bound | bigint {
  if (min > max) throw new IllegalArgumentException(`${min} > ${max}`);
  return value < min ? min : value > max ? max : value;
}

/**
 * Returns the value, or the bound that it is past. A long between int bounds gives an int.
 *
 * @throws IllegalArgumentException if `min` is greater than `max`, or either is NaN.
 */
export function clamp(value: double, min: double, max: double): double;
export function clamp(value: long, min: int, max: int): int;
export function clamp(value: long | int, min: long, max: long | int): long;
export function clamp(value: long | int, min: int, max: long): long;
export function clamp(value: double | long, min: double, max: double): double;
export function clamp(value: double | long, min: double | long, max: double | long): double | long {
  if ((typeof value !== 'bigint' && !hasLong(min, max)) || [value, min, max].some(isFractional)) {
    return clampFloating(doubleArg(value), doubleArg(min), doubleArg(max), doubleToString);
  }
  if (hasLong(min, max)) return clampLong(longArg(value), longArg(min), longArg(max));
  return Number(clampLong(longArg(value), intNotLongArg(min), intNotLongArg(max)));
}

/**
 * Returns `Math.clamp` of three floats.
 *
 * @throws IllegalArgumentException if `min` is greater than `max`, or either is NaN.
 */
export function clampFloat(value: float, min: float, max: float): float {
  return clampFloating(floatArg(value), floatArg(min), floatArg(max), floatToString);
}
