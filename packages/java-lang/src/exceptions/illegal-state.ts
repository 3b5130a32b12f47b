import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** A call that the object cannot take in its present state. */
export class IllegalStateException extends RuntimeException {
  declare private readonly nominalIllegalStateException: never;
  static {
    brandException(this, 'IllegalStateException', 'java.lang');
  }
}
