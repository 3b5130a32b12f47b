import { JavaNumber } from '@java-numerics/java-lang';

/** Returns the simple name of the Java class that a box or a big number mirrors, without bundling that class. */
export function numberClassOf(value: unknown): string | undefined {
  return value instanceof JavaNumber ? (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] : undefined;
}
