/**
 * Returns the optional second argument of a method, given all its arguments after the first. An array method passes
 * its callback an index and the array, and that index is not taken for a radix or a default: `texts.map(parseInt)`
 * means what `map(Integer::parseInt)` does in Java.
 */
export function optionalArg(rest: readonly unknown[], fallback: unknown): unknown {
  if (rest.length === 0 || rest[0] === undefined) return fallback;
  return rest.length === 2 && typeof rest[1] === 'object' ? fallback : rest[0];
}
