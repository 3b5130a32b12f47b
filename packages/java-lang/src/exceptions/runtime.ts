import { brandException } from '../internal/classes/brand.js';

/** `java.lang.RuntimeException`: the base of every exception that Java would throw too. */
export class RuntimeException extends Error {
  static {
    brandException(this, 'RuntimeException', 'java.lang');
  }

  constructor(message?: string | null, options?: { cause?: unknown }) {
    super(message ?? undefined, options);
  }

  /** Returns the message, or `null` where Java has none (`message` is then empty). */
  getMessage(): string | null {
    return Object.hasOwn(this, 'message') ? this.message : null;
  }
}
