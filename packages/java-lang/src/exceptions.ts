import { brandException } from './internal/classes/brand.js';

// The `nominal` members exist in the types only. Without them, `instanceof` could not narrow look-alike classes.

/** `java.lang.RuntimeException`: the base of every exception that Java would throw too. */
export class RuntimeException extends Error {
  static {
    brandException(this, 'RuntimeException');
  }

  constructor(message?: string | null, options?: { cause?: unknown }) {
    super(message ?? undefined, options);
  }

  /** Returns the message, or `null` where Java has none (`message` is then empty). */
  getMessage(): string | null {
    return Object.hasOwn(this, 'message') ? this.message : null;
  }
}

/** An overflow, a division by zero or an inexact result. The message is Java's. */
export class ArithmeticException extends RuntimeException {
  declare private readonly nominalArithmeticException: never;
  static {
    brandException(this, 'ArithmeticException');
  }
}

/** An argument that the method refuses. The message is Java's. */
export class IllegalArgumentException extends RuntimeException {
  declare private readonly nominalIllegalArgumentException: never;
  static {
    brandException(this, 'IllegalArgumentException');
  }
}

/** A string that is not a number of the wanted type. The message is Java's. */
export class NumberFormatException extends IllegalArgumentException {
  declare private readonly nominalNumberFormatException: never;
  static {
    brandException(this, 'NumberFormatException');
  }
}

/** A `null` or `undefined` where Java needs an object. Only the class is promised. */
export class NullPointerException extends RuntimeException {
  declare private readonly nominalNullPointerException: never;
  static {
    brandException(this, 'NullPointerException');
  }
}

/** An index or a range outside its sequence. Only the class is promised. */
export class IndexOutOfBoundsException extends RuntimeException {
  declare private readonly nominalIndexOutOfBoundsException: never;
  static {
    brandException(this, 'IndexOutOfBoundsException');
  }
}

/** An index outside an array. Only the class is promised. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  declare private readonly nominalArrayIndexOutOfBoundsException: never;
  static {
    brandException(this, 'ArrayIndexOutOfBoundsException');
  }
}

/** An index outside a string. Only the class is promised. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  declare private readonly nominalStringIndexOutOfBoundsException: never;
  static {
    brandException(this, 'StringIndexOutOfBoundsException');
  }
}

/** An object of another class than the method needs. Only the class is promised. */
export class ClassCastException extends RuntimeException {
  declare private readonly nominalClassCastException: never;
  static {
    brandException(this, 'ClassCastException');
  }
}

/** A call that this object does not support. Only the class is promised. */
export class UnsupportedOperationException extends RuntimeException {
  declare private readonly nominalUnsupportedOperationException: never;
  static {
    brandException(this, 'UnsupportedOperationException');
  }
}
