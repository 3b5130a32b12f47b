import type { double } from '@java-numerics/java-lang';

/** Returns a pseudorandom double from 0 up to but not including 1. Like Java's, it cannot be seeded. */
export function random(): double {
  return Math.random();
}
