import { ArithmeticException } from '../../exceptions/arithmetic.js';

/** The longest string of V8. The other engines hold more, and stop here too, so that all give the same answer. */
const MAX_STRING_LENGTH = 536_870_888;

/** Refuses a string, before it is built, that is known to have at least this length. */
export function requireStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) {
    throw new ArithmeticException('The text would need more than the limit of 536,870,888 characters');
  }
}
