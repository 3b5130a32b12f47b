import { IllegalArgumentException } from '@java-numerics/java-lang';
import { doubleArg, doubleToString, floatArg, floatToString, intArg, longArg } from '@java-numerics/java-lang/internal';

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
export function clamp(value: number | bigint, min: number, max: number): number;
export function clamp(value: bigint, min: bigint, max: bigint): bigint;
export function clamp(value: number | bigint, min: number | bigint, max: number | bigint): number | bigint {
  if (typeof value !== 'bigint') return clampFloating(doubleArg(value), doubleArg(min), doubleArg(max), doubleToString);
  if (typeof min === 'bigint') return clampLong(longArg(value), longArg(min), longArg(max));
  return Number(clampLong(longArg(value), intArg(min), intArg(max)));
}

/**
 * Returns `Math.clamp` of three floats.
 *
 * @throws IllegalArgumentException if `min` is greater than `max`, or either is NaN.
 */
export function clampFloat(value: number, min: number, max: number): number {
  return clampFloating(floatArg(value), floatArg(min), floatArg(max), floatToString);
}
