import { NullPointerException } from '@java-numerics/java-lang';

/** Throws where Java would dereference a null. */
export function required<T>(value: T | null | undefined): T {
  if (value == null) throw new NullPointerException();
  return value;
}
