import { brandException } from '../internal/classes/brand.js';
import { IllegalArgumentException } from './illegal-argument.js';

/** A string that is not a number of the wanted type. The message is Java's. */
export class NumberFormatException extends IllegalArgumentException {
  declare private readonly nominalNumberFormatException: never;
  static {
    brandException(this, 'NumberFormatException', 'java.lang');
  }
}
