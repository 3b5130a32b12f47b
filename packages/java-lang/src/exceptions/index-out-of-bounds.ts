import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** An index or a range outside its sequence. Only the class is promised. */
export class IndexOutOfBoundsException extends RuntimeException {
  declare private readonly nominalIndexOutOfBoundsException: never;
  static {
    brandException(this, 'IndexOutOfBoundsException', 'java.lang');
  }
}

/** An index outside an array. Only the class is promised. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  declare private readonly nominalArrayIndexOutOfBoundsException: never;
  static {
    brandException(this, 'ArrayIndexOutOfBoundsException', 'java.lang');
  }
}

/** An index outside a string. Only the class is promised. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  declare private readonly nominalStringIndexOutOfBoundsException: never;
  static {
    brandException(this, 'StringIndexOutOfBoundsException', 'java.lang');
  }
}
