import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** An object of another class than the method needs. Only the class is promised. */
export class ClassCastException extends RuntimeException {
  declare private readonly nominalClassCastException: never;
  static {
    brandException(this, 'ClassCastException', 'java.lang');
  }
}
