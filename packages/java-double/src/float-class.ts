import {
  BoxedPrimitive,
  brandNumber,
  floatArg,
  floatToString,
  instanceArg,
  type NullableString,
} from '@java-numerics/java-lang/internal';
import {
  BYTES,
  compare,
  floatToIntBits,
  floatToRawIntBits,
  hashCode,
  intBitsToFloat,
  isFinite,
  isInfinite,
  isNaN,
  max,
  MAX_EXPONENT,
  MAX_VALUE,
  min,
  MIN_EXPONENT,
  MIN_NORMAL,
  MIN_VALUE,
  PRECISION,
  SIZE,
  sum,
} from './float-statics.js';
import { NEGATIVE_INFINITY, POSITIVE_INFINITY } from './non-finite.js';
import { float16ToFloat, floatToFloat16 } from './float16.js';
import { isFloat, parseFloat, tryParseFloat } from './parse/parse.js';
import { floatToHexString } from './to-hex-string.js';

/**
 * Returns the boxed float of a number, or of a string as `parseFloat` reads it.
 *
 * @throws NumberFormatException if a string is malformed.
 * @throws NullPointerException for `null`.
 */
export function valueOf(value: number | NullableString): Float {
  return new Float(value);
}

/** `java.lang.Float`: its static members, and an immutable boxed `float`. */
export class Float extends BoxedPrimitive<number> {
  declare private readonly nominal: never;
  static {
    brandNumber(this, 'Float');
  }

  static readonly MAX_VALUE = MAX_VALUE;
  static readonly MIN_VALUE = MIN_VALUE;
  static readonly MIN_NORMAL = MIN_NORMAL;
  static readonly MAX_EXPONENT = MAX_EXPONENT;
  static readonly MIN_EXPONENT = MIN_EXPONENT;
  static readonly PRECISION = PRECISION;
  static readonly SIZE = SIZE;
  static readonly BYTES = BYTES;
  static readonly POSITIVE_INFINITY = POSITIVE_INFINITY;
  static readonly NEGATIVE_INFINITY = NEGATIVE_INFINITY;
  static readonly NaN = NaN;

  static override readonly valueOf = valueOf;
  static readonly parseFloat = parseFloat;
  static readonly tryParseFloat = tryParseFloat;
  static readonly isFloat = isFloat;
  static override readonly toString = floatToString;
  static readonly toHexString = floatToHexString;
  static readonly floatToIntBits = floatToIntBits;
  static readonly floatToRawIntBits = floatToRawIntBits;
  static readonly intBitsToFloat = intBitsToFloat;
  static readonly float16ToFloat = float16ToFloat;
  static readonly floatToFloat16 = floatToFloat16;
  static readonly compare = compare;
  static readonly hashCode = hashCode;
  static readonly isNaN = isNaN;
  static readonly isInfinite = isInfinite;
  static readonly isFinite = isFinite;
  static readonly min = min;
  static readonly max = max;
  static readonly sum = sum;

  /** Boxes a number, or a string as `parseFloat` reads it. */
  constructor(value: number | NullableString) {
    super(typeof value === 'string' || value == null ? parseFloat(value) : floatArg(value));
  }

  /** Returns `Float.compare` of the two values. */
  compareTo(other: Float): number {
    return compare(this.value, instanceArg<Float>(other, Float, 'Float').value);
  }

  /** Returns `Float.hashCode` of the value. */
  hashCode(): number {
    return hashCode(this.value);
  }

  /** Returns whether the value is NaN. */
  isNaN(): boolean {
    return isNaN(this.value);
  }

  /** Returns whether the value is infinite. */
  isInfinite(): boolean {
    return isInfinite(this.value);
  }

  /** Returns `Float.toString` of the value. */
  override toString(): string {
    return floatToString(this.value);
  }
}
