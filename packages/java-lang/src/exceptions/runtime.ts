import { brandException } from '../internal/classes/brand.js';
import { Exception } from './exception.js';

/** `java.lang.RuntimeException`: the base of the unchecked exceptions. */
export class RuntimeException extends Exception {
  declare private readonly nominalRuntimeException: never;
  static {
    brandException(this, 'RuntimeException', 'java.lang');
  }
}
