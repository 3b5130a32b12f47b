import { brandException } from '../internal/classes/brand.js';
import { Throwable } from './throwable.js';

/** `java.lang.Exception`: the base of the checked exceptions, and of `RuntimeException`. */
export class Exception extends Throwable {
  declare private readonly nominalException: never;
  static {
    brandException(this, 'Exception', 'java.lang');
  }
}
