import { brandException } from '../internal/classes/brand.js';
import { throwableText } from '../internal/classes/throwable-text.js';

/** `java.lang.Throwable`: the base of all that Java throws. A subclass has its class's name as its `name`. */
export class Throwable extends Error {
  static {
    brandException(this, 'Throwable', 'java.lang');
  }

  /**
   * Takes a message, a message and a cause, or only a cause, whose class and message then become the message. The cause
   * may also come as JavaScript's `{ cause }`.
   *
   * @example new RuntimeException(new ArithmeticException('x')).getMessage() // 'java.lang.ArithmeticException: x'
   */
  constructor(message?: string | Error | null, cause?: Error | { cause?: unknown } | null) {
    if (message instanceof Error) message = throwableText((cause = message));
    super(message ?? undefined, cause instanceof Error ? { cause } : (cause as ErrorOptions));
  }

  /** Returns the message, or `null` where Java has none (`message` is then empty). */
  getMessage(): string | null {
    return Object.hasOwn(this, 'message') ? this.message : null;
  }

  /** Returns `cause`, or `null` if there is none. A cause that JavaScript threw is returned as it is. */
  getCause(): Throwable | null {
    return (this.cause as Throwable | undefined) ?? null;
  }
}
