import { ArithmeticException } from '@java-numerics/java-lang';
import { intArg, longArg } from '@java-numerics/java-lang/internal';

/** Returns an int result or throws. A product too large to be exact is out of range all the same. */
export function checkedInt(value: number): number {
  if ((value | 0) !== value) throw new ArithmeticException('integer overflow');
  return value | 0;
}

export function checkedLong(value: bigint): bigint {
  if (BigInt.asIntN(64, value) !== value) throw new ArithmeticException('long overflow');
  return value;
}

/** Reads the second argument of a method that takes a long and then a long or an int. */
export function longOrIntArg(value: unknown): bigint {
  return typeof value === 'number' ? BigInt(intArg(value)) : longArg(value);
}
