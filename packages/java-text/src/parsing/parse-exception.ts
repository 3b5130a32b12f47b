import { Exception, type int } from '@java-numerics/java-lang';
import { brandException, intArg } from '@java-numerics/java-lang/internal';

/** A text that does not start with a number. It is checked in Java, so it is no `RuntimeException`. */
export class ParseException extends Exception {
  static {
    brandException(this, 'ParseException', 'java.text');
  }

  private readonly errorOffset: int;

  constructor(message: string | null, errorOffset: int) {
    super(message);
    this.errorOffset = intArg(errorOffset);
  }

  /** Returns the index at which parsing failed. */
  getErrorOffset(): int {
    return this.errorOffset;
  }
}
