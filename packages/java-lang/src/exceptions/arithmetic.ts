import { brandException } from '../internal/classes/brand.js';
import { RuntimeException } from './runtime.js';

/** An overflow, a division by zero or an inexact result. The message is Java's. */
export class ArithmeticException extends RuntimeException {
  declare private readonly nominalArithmeticException: never;
  static {
    brandException(this, 'ArithmeticException', 'java.lang');
  }
}
