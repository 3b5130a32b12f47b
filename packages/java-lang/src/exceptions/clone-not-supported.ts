import { brandException } from '../internal/classes/brand.js';
import { Exception } from './exception.js';

/** An object that refuses to be cloned. It is checked in Java, so it is no `RuntimeException`. */
export class CloneNotSupportedException extends Exception {
  declare private readonly nominalCloneNotSupportedException: never;
  static {
    brandException(this, 'CloneNotSupportedException', 'java.lang');
  }
}
