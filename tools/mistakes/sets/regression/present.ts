import { NullPointerException } from '@java-numerics/java-lang';

/** Returns the value, or throws as Java does when it uses a `null`. */
export function present<Value>(value: Value | null): Value {
  if (value === null) throw new NullPointerException();
  return value;
}
