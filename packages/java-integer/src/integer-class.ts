import type { int } from '@java-numerics/java-lang';
import {
  BoxedPrimitive,
  brandNumber,
  instanceArg,
  intArg,
  type NullableString,
  optionalArg,
} from '@java-numerics/java-lang/internal';
import * as bits from './int-bits.js';
import * as statics from './integer-statics.js';
import { decodeAs } from './parse/decode.js';
import { INT } from './parse/integer-types.js';
import { parseInt, parseUnsignedInt } from './parse/parse.js';
import { isInteger, tryParseInt } from './parse/try-parse.js';

/**
 * Returns the boxed int of a number, or of a string as `parseInt` reads it.
 *
 * @throws NumberFormatException if a string is `null`, malformed or out of range.
 */
export function valueOf(text: NullableString, ...radix: [radix?: int]): Integer;
export function valueOf(value: int | NullableString): Integer;
export function valueOf(value: int | NullableString, ...radix: [radix?: int]): Integer {
  return new Integer(optionalArg(radix, undefined) === undefined ? value : parseInt(value as NullableString, ...radix));
}

/**
 * Returns the boxed int of a decimal, hex (`0x`, `0X` or `#`) or octal (leading `0`) text, with an optional sign.
 *
 * @throws NumberFormatException if the text is malformed or out of range.
 * @throws NullPointerException for `null`.
 */
export function decode(text: NullableString): Integer {
  return new Integer(decodeAs(INT, text));
}

/** `java.lang.Integer`: its static members, and an immutable boxed `int`. */
export class Integer extends BoxedPrimitive<int> {
  declare private readonly nominal: never;
  static {
    brandNumber(this, 'Integer', 'java.lang');
  }

  static override readonly valueOf = valueOf;
  static readonly decode = decode;
  static readonly parseInt = parseInt;
  static readonly parseUnsignedInt = parseUnsignedInt;
  static readonly tryParseInt = tryParseInt;
  static readonly isInteger = isInteger;

  static readonly MIN_VALUE: int = statics.MIN_VALUE;
  static readonly MAX_VALUE: int = statics.MAX_VALUE;
  static readonly SIZE: int = statics.SIZE;
  static readonly BYTES: int = statics.BYTES;
  static override readonly toString = statics.toString;
  static readonly toUnsignedString = statics.toUnsignedString;
  static readonly toHexString = statics.toHexString;
  static readonly toOctalString = statics.toOctalString;
  static readonly toBinaryString = statics.toBinaryString;
  static readonly compare = statics.compare;
  static readonly compareUnsigned = statics.compareUnsigned;
  static readonly divideUnsigned = statics.divideUnsigned;
  static readonly remainderUnsigned = statics.remainderUnsigned;
  static readonly hashCode = statics.hashCode;
  static readonly signum = statics.signum;
  static readonly min = statics.min;
  static readonly max = statics.max;
  static readonly sum = statics.sum;
  static readonly toUnsignedLong = statics.toUnsignedLong;

  static readonly bitCount = bits.bitCount;
  static readonly highestOneBit = bits.highestOneBit;
  static readonly lowestOneBit = bits.lowestOneBit;
  static readonly numberOfLeadingZeros = bits.numberOfLeadingZeros;
  static readonly numberOfTrailingZeros = bits.numberOfTrailingZeros;
  static readonly reverse = bits.reverse;
  static readonly reverseBytes = bits.reverseBytes;
  static readonly rotateLeft = bits.rotateLeft;
  static readonly rotateRight = bits.rotateRight;
  static readonly compress = bits.compress;
  static readonly expand = bits.expand;

  /** Boxes a number, or a string as `parseInt` reads it. */
  constructor(value: int | NullableString) {
    super(typeof value === 'string' || value == null ? parseInt(value) : intArg(value));
  }

  /** Returns `Integer.compare` of the two values. */
  compareTo(other: Integer): int {
    return statics.compare(this.value, instanceArg<Integer>(other, Integer, 'Integer').intValue());
  }

  /** Returns `Integer.hashCode` of the value. */
  hashCode(): int {
    return statics.hashCode(this.value);
  }

  /** Returns the value in decimal. */
  override toString(): string {
    return String(this.value);
  }
}
