import { brandException } from '../internal/classes/brand.js';
import { Throwable } from './throwable.js';

/** `java.lang.Error`, which is also its `name`. It is no `Exception`, so a `catch` for those lets it pass. */
export class JavaError extends Throwable {
  declare private readonly nominalJavaError: never;
  static {
    brandException(this, 'Error', 'java.lang');
  }
}
