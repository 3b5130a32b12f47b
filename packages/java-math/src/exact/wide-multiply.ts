import type { int, long } from '@java-numerics/java-lang';
import { intArg, longArg, longBitsArg } from '@java-numerics/java-lang/internal';

/** Returns the exact product of two ints, as a long. */
export function multiplyFull(a: int, b: int): long {
  return BigInt(intArg(a)) * BigInt(intArg(b));
}

/** Returns the high 64 bits of the 128-bit product of two longs. */
export function multiplyHigh(a: long | int, b: long | int): long {
  return (longArg(a) * longArg(b)) >> 64n;
}

/** Returns the high 64 bits of the 128-bit product of two unsigned longs, as a signed long. */
export function unsignedMultiplyHigh(a: long | int, b: long | int): long {
  return BigInt.asIntN(64, (BigInt.asUintN(64, longBitsArg(a)) * BigInt.asUintN(64, longBitsArg(b))) >> 64n);
}
