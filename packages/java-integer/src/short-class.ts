import type { int, short } from '@java-numerics/java-lang';
import {
  BoxedPrimitive,
  brandNumber,
  instanceArg,
  shortArg,
  type NullableString,
  optionalArg,
} from '@java-numerics/java-lang/internal';

import * as statics from './short-statics.js';
import { decodeNarrow } from './parse/decode.js';
import { SHORT } from './parse/integer-types.js';
import { parseShort } from './parse/parse.js';
import { isShort, tryParseShort } from './parse/try-parse.js';

/**
 * Returns the boxed short of a number, or of a string as `parseShort` reads it.
 *
 * @throws NumberFormatException if a string is `null`, malformed or out of range.
 */
export function valueOf(text: NullableString, ...radix: [radix?: int]): Short;
export function valueOf(value: short | NullableString): Short;
export function valueOf(value: short | NullableString, ...radix: [radix?: int]): Short {
  return new Short(optionalArg(radix, undefined) === undefined ? value : parseShort(value as NullableString, ...radix));
}

/**
 * Returns the boxed short of a decimal, hex (`0x`, `0X` or `#`) or octal (leading `0`) text, with an optional sign.
 *
 * @throws NumberFormatException if the text is malformed or out of range.
 * @throws NullPointerException for `null`.
 */
export function decode(text: NullableString): Short {
  return new Short(decodeNarrow(SHORT, text));
}

/** `java.lang.Short`: its static members, and an immutable boxed `short`. */
export class Short extends BoxedPrimitive<short> {
  declare private readonly nominal: never;
  static {
    brandNumber(this, 'Short', 'java.lang');
  }

  static override readonly valueOf = valueOf;
  static readonly decode = decode;
  static readonly parseShort = parseShort;
  static readonly tryParseShort = tryParseShort;
  static readonly isShort = isShort;

  static readonly MIN_VALUE: short = statics.MIN_VALUE;
  static readonly MAX_VALUE: short = statics.MAX_VALUE;
  static readonly SIZE: int = statics.SIZE;
  static readonly BYTES: int = statics.BYTES;
  static override readonly toString = statics.toString;
  static readonly toUnsignedInt = statics.toUnsignedInt;
  static readonly toUnsignedLong = statics.toUnsignedLong;
  static readonly compare = statics.compare;
  static readonly compareUnsigned = statics.compareUnsigned;
  static readonly hashCode = statics.hashCode;
  static readonly reverseBytes = statics.reverseBytes;

  /** Boxes a number, or a string as `parseShort` reads it. */
  constructor(value: short | NullableString) {
    super(typeof value === 'string' || value == null ? parseShort(value) : shortArg(value));
  }

  /** Returns `Short.compare` of the two values. */
  compareTo(other: Short): int {
    return statics.compare(this.value, instanceArg<Short>(other, Short, 'Short').shortValue());
  }

  /** Returns `Short.hashCode` of the value. */
  hashCode(): int {
    return statics.hashCode(this.value);
  }

  /** Returns the value in decimal. */
  override toString(): string {
    return String(this.value);
  }
}
