import { javaClassNameOf } from './brand.js';

/** Returns what `Throwable.toString()` gives in Java. An error that JavaScript threw has no `getMessage`. */
export function throwableText(error: Error & { getMessage?(): string | null }): string {
  const message = error.getMessage ? error.getMessage() : error.message;
  return javaClassNameOf(error) + (message === null ? '' : `: ${message}`);
}

/** Whether a value is an exception that prints as JavaScript's errors do, which is without its package. */
export function printsAsError(value: unknown): value is Error {
  return value instanceof Error && value.toString === Error.prototype.toString;
}
