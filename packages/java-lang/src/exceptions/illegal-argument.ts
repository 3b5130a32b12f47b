import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** An argument that the method refuses. The message is Java's. */
export class IllegalArgumentException extends RuntimeException {
  declare private readonly nominalIllegalArgumentException: never;
  static {
    brandException(this, 'IllegalArgumentException', 'java.lang');
  }
}

/** A string that is not a number of the wanted type. The message is Java's. */
export class NumberFormatException extends IllegalArgumentException {
  declare private readonly nominalNumberFormatException: never;
  static {
    brandException(this, 'NumberFormatException', 'java.lang');
  }
}
