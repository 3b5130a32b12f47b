import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** A request for an element where none is left. */
export class NoSuchElementException extends RuntimeException {
  declare private readonly nominalNoSuchElementException: never;
  static {
    brandException(this, 'NoSuchElementException', 'java.util');
  }
}
