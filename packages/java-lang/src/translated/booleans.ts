/** Returns Java's `a & b` on booleans, which evaluates `b` even if `a` is false. */
export function both(a: boolean, b: boolean): boolean {
  return a && b;
}

/** Returns Java's `a | b` on booleans, which evaluates `b` even if `a` is true. */
export function either(a: boolean, b: boolean): boolean {
  return a || b;
}
