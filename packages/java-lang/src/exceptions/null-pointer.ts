import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** A `null` or `undefined` where Java needs an object. Only the class is promised. */
export class NullPointerException extends RuntimeException {
  declare private readonly nominalNullPointerException: never;
  static {
    brandException(this, 'NullPointerException', 'java.lang');
  }
}
