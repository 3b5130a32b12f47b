import { IllegalArgumentException } from '../exceptions/illegal-argument.js';
import { NullPointerException } from '../exceptions/null-pointer.js';
import type { Throwable } from '../exceptions/throwable.js';
import { nonNull } from './casts.js';

const SUPPRESSED = Symbol.for('java-numerics.suppressed');

type Suppressing = Throwable & { [SUPPRESSED]?: Throwable[] };

/** Returns what Java would have caught: for the engine's `TypeError`, a `NullPointerException` with the same stack. */
export function caught(error: unknown): unknown {
  if (!(error instanceof TypeError)) return error;
  return Object.assign(new NullPointerException(error.message), { stack: error.stack });
}

/**
 * Notes an exception that was dropped in favour of another.
 *
 * @throws IllegalArgumentException if the two are the same.
 * @throws NullPointerException for `null`.
 */
export function addSuppressed(exception: Throwable, suppressed: Throwable): void {
  if (exception === suppressed) throw new IllegalArgumentException('Self-suppression not permitted', suppressed);
  const value = [...getSuppressed(exception), nonNull(suppressed)];
  Object.defineProperty(exception, SUPPRESSED, { value, configurable: true });
}

/** Returns the exceptions that were dropped in favour of this one, in order. */
export function getSuppressed(exception: Throwable): Throwable[] {
  return [...((exception as Suppressing)[SUPPRESSED] ?? [])];
}

/**
 * Closes a resource, unless it is `null`, at the end of its `try`. `failure` is what the block threw, if anything. It
 * then stays the exception that is thrown, and one from `close` is added to it as suppressed.
 */
export function closeResource(resource: { close(): void } | null, failure: unknown): void {
  try {
    resource?.close();
  } catch (error) {
    if (failure === undefined) throw error;
    addSuppressed(failure as Throwable, caught(error) as Throwable);
  }
}
