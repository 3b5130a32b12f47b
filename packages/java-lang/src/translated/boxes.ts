import { charArg } from '../internal/arguments/characters.js';
import { brand } from '../internal/classes/brand.js';
import type { char, double, int, long } from '../primitive-types.js';

/** A `char` where Java holds it as an `Object`, and so can tell it from a `String`. */
export class BoxedCharacter {
  static {
    brand(this, 'Character', 'java.lang');
  }

  private readonly code: int;

  private constructor(value: char) {
    this.code = charArg(value);
  }

  /** Returns the box of a `char`. */
  static valueOf(value: char): BoxedCharacter {
    return new BoxedCharacter(value);
  }

  /** Returns the `char`. */
  charValue(): char {
    return String.fromCharCode(this.code);
  }

  /** Returns the difference between the two codes. */
  compareTo(other: BoxedCharacter): int {
    return this.code - other.hashCode();
  }

  /** Returns whether the other is a box of the same `char`. */
  equals(other: unknown): boolean {
    return other instanceof BoxedCharacter && this.code === other.hashCode();
  }

  /** Returns the code. */
  hashCode(): int {
    return this.code;
  }

  /** Returns the `char`. */
  toString(): string {
    return this.charValue();
  }
}

/**
 * Returns the box of a primitive, or `null` for `null`.
 *
 * @example box(Integer, null) // null
 */
export function box<Box>(type: { readonly prototype: Box }, value: double | long | char | null): Box | null {
  return value === null ? null : ((type.valueOf as (value: unknown) => unknown)(value) as Box);
}
