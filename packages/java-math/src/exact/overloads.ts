// How the arguments pick among Java's overloads, and what to say where a cast would quietly pick another than javac.
import { doubleArg, refuseInteger, wrongType, wrongValue } from '@java-numerics/java-lang/internal';

/** Whether either argument is a long, to which javac would widen an int beside it. */
export function hasLong(a: unknown, b: unknown): boolean {
  return typeof a === 'bigint' || typeof b === 'bigint';
}

function refuseInt(value: unknown): never {
  if (Number.isInteger(value)) {
    const forInt = Number.isSafeInteger(value)
      ? 'x | 0 for a hex int literal or an int that overflowed'
      : 'intMultiply() for a product of ints';
    throw wrongValue(value, 'an int', `pass a bigint for a long, as 5n for 5L, or use ${forInt}`);
  }
  if (typeof value !== 'object') refuseInteger(value, 'int');
  throw wrongType(value, 'an int or a long', 'unbox with intValue() for an Integer, or longValue() for a Long');
}

/** Returns an int argument of a method that has a long overload too. */
export function intNotLongArg(value: unknown): number {
  if (typeof value !== 'number' || (value | 0) !== value) refuseInt(value);
  return value | 0;
}

/** Returns the double argument of a method that has a float overload too, which is the one that javac gives a long. */
export function doubleNotFloatArg(value: unknown, method: string): number {
  if (typeof value !== 'bigint') return doubleArg(value);
  const mend = `javac takes a long as a float here, so call ${method}Float() with asFloat(x), or use asDouble(x) for (double) x`;
  throw wrongType(value, 'a double', mend);
}
