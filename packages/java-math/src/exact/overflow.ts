import { ArithmeticException } from '@java-numerics/java-lang';

/** Returns an int result or throws. A product too large to be exact is out of range all the same. */
export function checkedInt(value: number): number {
  if ((value | 0) !== value) throw new ArithmeticException('integer overflow');
  return value | 0;
}

export function checkedLong(value: bigint): bigint {
  if (BigInt.asIntN(64, value) !== value) throw new ArithmeticException('long overflow');
  return value;
}
