// One search serves every min and max. Multiplying by -1, which is exact, turns a greatest into a least.
import { type double, IllegalArgumentException, type int, type long } from '@java-numerics/java-lang';
import { doubleArg, isArrayArg, longArg, nonNull, wrongType } from '@java-numerics/java-lang/internal';

export const LEAST = 1;
export const GREATEST = -1;
export type Direction = typeof LEAST | typeof GREATEST;

/** `min` or `max` of an array, a typed array or separate values: all numbers, or longs and any ints beside them. */
export interface Extreme {
  (values: ArrayLike<double> | null | undefined): double;
  (values: ArrayLike<long>): long;
  (values: readonly (long | int)[]): long;
  (...values: double[]): double;
  (...values: (long | int)[]): long;
  (...values: long[]): long;
}

/** Returns the one array among the arguments, or else the arguments themselves. */
export function valuesIn(args: readonly unknown[]): ArrayLike<unknown> {
  const isArray = args.length === 1 && (args[0] == null || isArrayArg(args[0]));
  const values = isArray ? nonNull(args[0] as ArrayLike<unknown> | null, 'The array') : args;
  if (values.length === 0) throw new IllegalArgumentException('Array cannot be empty.');
  return values;
}

/** Where Java would compare a long as a double. */
export function refuseLongs(values: ArrayLike<unknown>): never {
  const long = Array.from(values).find((value) => typeof value === 'bigint');
  throw wrongType(long, 'a double', 'convert it with asDouble()');
}

/** Beside a fraction a long is a double to javac, and the advice must be to convert the long. */
function longAmong(values: ArrayLike<unknown>, index: number): bigint {
  const value = values[index];
  if (typeof value === 'number' && !Number.isInteger(value)) refuseLongs(values);
  return longArg(value);
}

function extremeLong(values: ArrayLike<unknown>, direction: Direction): bigint {
  let best = longAmong(values, 0);
  for (let i = 1; i < values.length; i++) {
    const value = longAmong(values, i);
    if (direction === LEAST ? value < best : value > best) best = value;
  }
  return best;
}

/**
 * The search below, where NaN wins, for the kind of array that is often large. As it sees no other kind, engines
 * check the array once and not for each element.
 */
function extremeDouble(values: Float64Array, direction: Direction): number {
  let best = values[0] * direction;
  for (let i = 0; i < values.length; i++) {
    // Passing over two at a time halves the loop's own cost.
    while (i + 2 < values.length && values[i] * direction >= best && values[i + 1] * direction >= best) i += 2;
    const value = values[i] * direction;
    if (value >= best) continue;
    if (value !== value) return NaN;
    best = value;
  }
  return best * direction;
}

/** Of equal values, such as the two zeros, the first wins. It gives up at a long. */
export function extremeNumber(values: ArrayLike<unknown>, direction: Direction, nanWins: boolean): number | undefined {
  let best = NaN;
  for (let i = 0; i < values.length; i++) {
    const element = values[i];
    if (typeof element === 'bigint') return undefined;
    const value = doubleArg(element) * direction;
    // One comparison passes over the usual value: it fails only for a better one or a NaN on either side.
    if (value >= best) continue;
    if (value === value) best = value;
    else if (nanWins) return NaN;
  }
  return best * direction;
}

/** Corrects a result of zero, so that -0.0 counts as less than 0.0. */
export function withZerosOrdered(best: number, values: ArrayLike<unknown>, direction: Direction): number {
  const preferred = -0 * direction;
  return best === 0 && Array.prototype.some.call(values, (value) => Object.is(value, preferred)) ? preferred : best;
}

/** NumberUtils' rule: NaN wins. Three separate values order the zeros, and an array does in some releases. */
export function extreme(args: readonly unknown[], direction: Direction, arraysOrderZeros: boolean): number | bigint {
  const values = valuesIn(args);
  // An array of longs is kept from the search for numbers, which is fastest when it sees few kinds of array.
  if (typeof values[0] === 'bigint') return extremeLong(values, direction);
  const best =
    values instanceof Float64Array ? extremeDouble(values, direction) : extremeNumber(values, direction, true);
  if (best === undefined) return extremeLong(values, direction);
  return arraysOrderZeros || args.length === 3 ? withZerosOrdered(best, values, direction) : best;
}
