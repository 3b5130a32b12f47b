import type { byte, int } from '@java-numerics/java-lang';
import {
  BoxedPrimitive,
  brandNumber,
  instanceArg,
  byteArg,
  type NullableString,
  optionalArg,
} from '@java-numerics/java-lang/internal';

import * as statics from './byte-statics.js';
import { decodeNarrow } from './parse/decode.js';
import { BYTE } from './parse/integer-types.js';
import { parseByte } from './parse/parse.js';
import { isByte, tryParseByte } from './parse/try-parse.js';

/**
 * Returns the boxed byte of a number, or of a string as `parseByte` reads it.
 *
 * @throws NumberFormatException if a string is `null`, malformed or out of range.
 */
export function valueOf(text: NullableString, ...radix: [radix?: int]): Byte;
export function valueOf(value: byte | NullableString): Byte;
export function valueOf(value: byte | NullableString, ...radix: [radix?: int]): Byte {
  return new Byte(optionalArg(radix, undefined) === undefined ? value : parseByte(value as NullableString, ...radix));
}

/**
 * Returns the boxed byte of a decimal, hex (`0x`, `0X` or `#`) or octal (leading `0`) text, with an optional sign.
 *
 * @throws NumberFormatException if the text is malformed or out of range.
 * @throws NullPointerException for `null`.
 */
export function decode(text: NullableString): Byte {
  return new Byte(decodeNarrow(BYTE, text));
}

/** `java.lang.Byte`: its static members, and an immutable boxed `byte`. */
export class Byte extends BoxedPrimitive<byte> {
  declare private readonly nominal: never;
  static {
    brandNumber(this, 'Byte', 'java.lang');
  }

  static override readonly valueOf = valueOf;
  static readonly decode = decode;
  static readonly parseByte = parseByte;
  static readonly tryParseByte = tryParseByte;
  static readonly isByte = isByte;

  static readonly MIN_VALUE: byte = statics.MIN_VALUE;
  static readonly MAX_VALUE: byte = statics.MAX_VALUE;
  static readonly SIZE: int = statics.SIZE;
  static readonly BYTES: int = statics.BYTES;
  static override readonly toString = statics.toString;
  static readonly toUnsignedInt = statics.toUnsignedInt;
  static readonly toUnsignedLong = statics.toUnsignedLong;
  static readonly compare = statics.compare;
  static readonly compareUnsigned = statics.compareUnsigned;
  static readonly hashCode = statics.hashCode;

  /** Boxes a number, or a string as `parseByte` reads it. */
  constructor(value: byte | NullableString) {
    super(typeof value === 'string' || value == null ? parseByte(value) : byteArg(value));
  }

  /** Returns `Byte.compare` of the two values. */
  compareTo(other: Byte): int {
    return statics.compare(this.value, instanceArg<Byte>(other, Byte, 'Byte').byteValue());
  }

  /** Returns `Byte.hashCode` of the value. */
  hashCode(): int {
    return statics.hashCode(this.value);
  }

  /** Returns the value in decimal. */
  override toString(): string {
    return String(this.value);
  }
}
