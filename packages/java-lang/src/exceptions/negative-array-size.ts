import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** An array or a buffer of a negative length. The message is Java's. */
export class NegativeArraySizeException extends RuntimeException {
  declare private readonly nominalNegativeArraySizeException: never;
  static {
    brandException(this, 'NegativeArraySizeException', 'java.lang');
  }
}
