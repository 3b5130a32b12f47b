import type { int, long } from '@java-numerics/java-lang';
import {
  BoxedPrimitive,
  brandNumber,
  instanceArg,
  longArg,
  type NullableString,
  optionalArg,
} from '@java-numerics/java-lang/internal';
import * as bits from './long-bits.js';
import * as statics from './long-statics.js';
import { decodeAs } from './parse/decode.js';
import { LONG } from './parse/integer-types.js';
import { parseLong, parseUnsignedLong } from './parse/parse.js';
import { isLong, tryParseLong } from './parse/try-parse.js';

/**
 * Returns the boxed long of a bigint or an int, or of a string as `parseLong` reads it.
 *
 * @throws NumberFormatException if a string is `null`, malformed or out of range.
 */
export function valueOf(text: NullableString, ...radix: [radix?: int]): Long;
export function valueOf(value: long | int | NullableString): Long;
export function valueOf(value: long | int | NullableString, ...radix: [radix?: int]): Long {
  return new Long(optionalArg(radix, undefined) === undefined ? value : parseLong(value as NullableString, ...radix));
}

/**
 * Returns the boxed long of a decimal, hex (`0x`, `0X` or `#`) or octal (leading `0`) text, with an optional sign.
 *
 * @throws NumberFormatException if the text is malformed or out of range.
 * @throws NullPointerException for `null`.
 */
export function decode(text: NullableString): Long {
  return new Long(decodeAs(LONG, text));
}

/** `java.lang.Long`: its static members, and an immutable boxed `long`. */
export class Long extends BoxedPrimitive<long> {
  declare private readonly nominal: never;
  static {
    brandNumber(this, 'Long', 'java.lang');
  }

  static override readonly valueOf = valueOf;
  static readonly decode = decode;
  static readonly parseLong = parseLong;
  static readonly parseUnsignedLong = parseUnsignedLong;
  static readonly tryParseLong = tryParseLong;
  static readonly isLong = isLong;

  static readonly MIN_VALUE: long = statics.MIN_VALUE;
  static readonly MAX_VALUE: long = statics.MAX_VALUE;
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

  /** Boxes a bigint or an int, or a string as `parseLong` reads it. */
  constructor(value: long | int | NullableString) {
    super(typeof value === 'string' || value == null ? parseLong(value) : longArg(value));
  }

  /** Returns `Long.compare` of the two values. */
  compareTo(other: Long): int {
    return statics.compare(this.value, instanceArg<Long>(other, Long, 'Long').longValue());
  }

  /** Returns `Long.hashCode` of the value. */
  hashCode(): int {
    return statics.hashCode(this.value);
  }

  /** Returns the value in decimal. */
  override toString(): string {
    return String(this.value);
  }
}
