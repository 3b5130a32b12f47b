import { brandException } from '../internal/classes/brand.js';
import { objectText, type Printable } from '../internal/classes/object-text.js';
import { JavaError } from './java-error.js';

/** A condition that cannot fail has failed. */
export class AssertionError extends JavaError {
  declare private readonly nominalAssertionError: never;
  static {
    brandException(this, 'AssertionError', 'java.lang');
  }

  /**
   * Takes nothing, a message and a cause, or one value whose text becomes the message. If that value is an exception, it
   * is the cause too.
   *
   * @throws TypeError for a bare `number`, which must be boxed.
   * @example new AssertionError(null).getMessage() // 'null'
   */
  constructor(...args: [] | [detail: Printable] | [message: string | null, cause: Error | { cause?: unknown } | null]) {
    const [detail, cause] = args;
    super(args.length === 1 && !(detail instanceof Error) ? objectText(detail) : (detail as string | Error), cause);
  }
}
