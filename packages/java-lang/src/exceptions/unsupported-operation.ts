import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** A call that this object does not support. Only the class is promised. */
export class UnsupportedOperationException extends RuntimeException {
  declare private readonly nominalUnsupportedOperationException: never;
  static {
    brandException(this, 'UnsupportedOperationException', 'java.lang');
  }
}
