import type { double, float, int } from '@java-numerics/java-lang';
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
export function valueOf(value: float | NullableString): Float {
  return new Float(value);
}

/** `java.lang.Float`: its static members, and an immutable boxed `float`. */
export class Float extends BoxedPrimitive<float> {
  declare private readonly nominal: never;
  static {
    brandNumber(this, 'Float', 'java.lang');
  }

  static readonly MAX_VALUE: float = MAX_VALUE;
  static readonly MIN_VALUE: float = MIN_VALUE;
  static readonly MIN_NORMAL: float = MIN_NORMAL;
  static readonly MAX_EXPONENT: int = MAX_EXPONENT;
  static readonly MIN_EXPONENT: int = MIN_EXPONENT;
  static readonly PRECISION: int = PRECISION;
  static readonly SIZE: int = SIZE;
  static readonly BYTES: int = BYTES;
  static readonly POSITIVE_INFINITY: float = POSITIVE_INFINITY;
  static readonly NEGATIVE_INFINITY: float = NEGATIVE_INFINITY;
  static readonly NaN: float = NaN;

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
  constructor(value: float | double | NullableString) {
    super(typeof value === 'string' || value == null ? parseFloat(value) : floatArg(value));
  }

  /** Returns `Float.compare` of the two values. */
  compareTo(other: Float): int {
    return compare(this.value, instanceArg<Float>(other, Float, 'Float').floatValue());
  }

  /** Returns whether `other` is a `Float` or a `number` with this float value. NaN equals NaN, and 0.0 differs from -0.0. */
  override equals(other: unknown): boolean {
    return typeof other === 'number' ? compare(this.value, other) === 0 : super.equals(other);
  }

  /** Returns `Float.hashCode` of the value. */
  hashCode(): int {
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
