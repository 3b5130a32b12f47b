// Where Java would throw an `OutOfMemoryError`, and each engine an error in words of its own.
import { ArithmeticException } from '@java-numerics/java-lang';

/** The longest array that HotSpot makes. */
const LONGEST_ARRAY = 0x7fffffff - 2;

function allocated<Elements>(Kind: new (length: number) => Elements, length: number): Elements {
  try {
    return new Kind(length);
  } catch {
    throw new ArithmeticException(`An array of ${length} elements is beyond the limit of this engine`);
  }
}

export function checkByteCount(length: number): void {
  if (length > LONGEST_ARRAY) {
    throw new ArithmeticException(`An array of ${length} bytes is beyond Java's limit of ${LONGEST_ARRAY}`);
  }
}

export function newBytes(length: number): Int8Array {
  checkByteCount(length);
  return allocated(Int8Array, length);
}

export function newWords(length: number): Int32Array {
  return allocated(Int32Array, length);
}
