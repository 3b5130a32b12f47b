import { ArithmeticException } from '@java-numerics/java-lang';

const MAX_CHARACTERS = 1_000_000;

/** Refuses a text, before it is built, that is known to have at least this length. */
export function requireLength(length: number): void {
  if (length > MAX_CHARACTERS) {
    throw new ArithmeticException('The text would need more than the limit of 1,000,000 characters');
  }
}
