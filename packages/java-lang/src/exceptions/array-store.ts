import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** A copy between arrays of different element types. Only the class is promised. */
export class ArrayStoreException extends RuntimeException {
  declare private readonly nominalArrayStoreException: never;
  static {
    brandException(this, 'ArrayStoreException', 'java.lang');
  }
}
