import { IllegalArgumentException, type int } from '@java-numerics/java-lang';
import { brandException } from '@java-numerics/java-lang/internal';

/** The base of the exceptions for a `format` pattern that is malformed or does not fit its arguments. */
export class IllegalFormatException extends IllegalArgumentException {
  declare private readonly nominalIllegalFormatException: never;
  static {
    brandException(this, 'IllegalFormatException', 'java.util');
  }
}

/** An argument index of 0, or one too large for an int. Java keeps this class to itself, too. */
export class IllegalFormatArgumentIndexException extends IllegalFormatException {
  static {
    brandException(this, 'IllegalFormatArgumentIndexException', 'java.util');
  }

  constructor(index: int) {
    super(index < 0 ? 'Format argument index: (not representable as int)' : `Illegal format argument index = ${index}`);
  }
}

/** A flag that a specifier has twice, as in `%++d`. */
export class DuplicateFormatFlagsException extends IllegalFormatException {
  static {
    brandException(this, 'DuplicateFormatFlagsException', 'java.util');
  }

  constructor(private readonly flags: string) {
    super(`Flags = '${flags}'`);
  }

  /** Returns the repeated flag. */
  getFlags(): string {
    return this.flags;
  }
}

/** Flags that exclude each other, as in `%+ d`. */
export class IllegalFormatFlagsException extends IllegalFormatException {
  static {
    brandException(this, 'IllegalFormatFlagsException', 'java.util');
  }

  constructor(private readonly flags: string) {
    super(`Flags = '${flags}'`);
  }

  /** Returns all the specifier's flags. */
  getFlags(): string {
    return this.flags;
  }
}

/** A flag that the conversion does not take, as in `%,x`. */
export class FormatFlagsConversionMismatchException extends IllegalFormatException {
  static {
    brandException(this, 'FormatFlagsConversionMismatchException', 'java.util');
  }

  constructor(
    private readonly flags: string,
    private readonly conversion: string,
  ) {
    super(`Conversion = ${conversion}, Flags = ${flags}`);
  }

  /** Returns the flags that do not fit. */
  getFlags(): string {
    return this.flags;
  }

  /** Returns the conversion's letter. */
  getConversion(): string {
    return this.conversion;
  }
}

/** An argument of `%c` that is no Unicode code point. */
export class IllegalFormatCodePointException extends IllegalFormatException {
  static {
    brandException(this, 'IllegalFormatCodePointException', 'java.util');
  }

  constructor(private readonly codePoint: int) {
    super(`Code point = 0x${(codePoint >>> 0).toString(16)}`);
  }

  /** Returns the argument. */
  getCodePoint(): int {
    return this.codePoint;
  }
}

/** An argument of a type that the conversion does not take, such as a `long` for `%f`. */
export class IllegalFormatConversionException extends IllegalFormatException {
  static {
    brandException(this, 'IllegalFormatConversionException', 'java.util');
  }

  /** Takes the name of the argument's class, where Java takes the class. */
  constructor(
    private readonly conversion: string,
    className: string,
  ) {
    super(`${conversion} != ${className}`);
  }

  /** Returns the conversion's letter. */
  getConversion(): string {
    return this.conversion;
  }
}

/** A precision where the conversion takes none, as in `%.2d`, or one too large for an int. */
export class IllegalFormatPrecisionException extends IllegalFormatException {
  static {
    brandException(this, 'IllegalFormatPrecisionException', 'java.util');
  }

  constructor(private readonly precision: int) {
    super(String(precision));
  }

  /** Returns the precision, or `Integer.MIN_VALUE` for one that is too large. */
  getPrecision(): int {
    return this.precision;
  }
}

/** A width where the conversion takes none, as in `%5n`, or one too large for an int. */
export class IllegalFormatWidthException extends IllegalFormatException {
  static {
    brandException(this, 'IllegalFormatWidthException', 'java.util');
  }

  constructor(private readonly width: int) {
    super(String(width));
  }

  /** Returns the width, or `Integer.MIN_VALUE` for one that is too large. */
  getWidth(): int {
    return this.width;
  }
}

/** A specifier that has no argument. */
export class MissingFormatArgumentException extends IllegalFormatException {
  static {
    brandException(this, 'MissingFormatArgumentException', 'java.util');
  }

  constructor(private readonly specifier: string) {
    super(`Format specifier '${specifier}'`);
  }

  /** Returns the specifier. */
  getFormatSpecifier(): string {
    return this.specifier;
  }
}

/** A flag that needs a width and has none, as in `%-d`. */
export class MissingFormatWidthException extends IllegalFormatException {
  static {
    brandException(this, 'MissingFormatWidthException', 'java.util');
  }

  constructor(private readonly specifier: string) {
    super(specifier);
  }

  /** Returns the specifier. */
  getFormatSpecifier(): string {
    return this.specifier;
  }
}

/** A `%` that no conversion follows, as in `%i` or `100%`. */
export class UnknownFormatConversionException extends IllegalFormatException {
  static {
    brandException(this, 'UnknownFormatConversionException', 'java.util');
  }

  constructor(private readonly conversion: string) {
    super(`Conversion = '${conversion}'`);
  }

  /** Returns what stands in the conversion's place. */
  getConversion(): string {
    return this.conversion;
  }
}
