import { IllegalStateException, RuntimeException, UnsupportedOperationException } from '@java-numerics/java-lang';
import { brandException } from '@java-numerics/java-lang/internal';

/** A relative read needs more bytes than remain before the limit. */
export class BufferUnderflowException extends RuntimeException {
  declare private readonly nominalBufferUnderflowException: never;
  static {
    brandException(this, 'BufferUnderflowException', 'java.nio');
  }
}

/** A relative write needs more room than remains before the limit. */
export class BufferOverflowException extends RuntimeException {
  declare private readonly nominalBufferOverflowException: never;
  static {
    brandException(this, 'BufferOverflowException', 'java.nio');
  }
}

/** `reset` was called on a buffer that has no mark. */
export class InvalidMarkException extends IllegalStateException {
  declare private readonly nominalInvalidMarkException: never;
  static {
    brandException(this, 'InvalidMarkException', 'java.nio');
  }
}

/** A read-only buffer was asked to change its bytes, or to give out its array. */
export class ReadOnlyBufferException extends UnsupportedOperationException {
  declare private readonly nominalReadOnlyBufferException: never;
  static {
    brandException(this, 'ReadOnlyBufferException', 'java.nio');
  }
}
