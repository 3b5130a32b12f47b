import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** An argument that the method refuses. The message is Java's. */
export class IllegalArgumentException extends RuntimeException {
  declare private readonly nominalIllegalArgumentException: never;
  static {
    brandException(this, 'IllegalArgumentException', 'java.lang');
  }
}
