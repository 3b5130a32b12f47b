import type { double, int } from '@java-numerics/java-lang';
import {
  BoxedPrimitive,
  brandNumber,
  doubleArg,
  doubleToString,
  instanceArg,
  type NullableString,
} from '@java-numerics/java-lang/internal';
import {
  BYTES,
  compare,
  doubleToLongBits,
  doubleToRawLongBits,
  hashCode,
  isFinite,
  isInfinite,
  isNaN,
  longBitsToDouble,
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
} from './double-statics.js';
import { NEGATIVE_INFINITY, POSITIVE_INFINITY } from './non-finite.js';
import { FP_REGEX } from './parse/fp-regex.js';
import { isDouble, parseDouble, tryParseDouble } from './parse/parse.js';
import { doubleToHexString } from './to-hex-string.js';

/**
 * Returns the boxed double of a number, or of a string as `parseDouble` reads it.
 *
 * @throws NumberFormatException if a string is malformed.
 * @throws NullPointerException for `null`.
 */
export function valueOf(value: double | NullableString): Double {
  return new Double(value);
}

/** `java.lang.Double`: its static members, and an immutable boxed `double`. */
export class Double extends BoxedPrimitive<double> {
  declare private readonly nominal: never;
  static {
    brandNumber(this, 'Double', 'java.lang');
  }

  static readonly MAX_VALUE: double = MAX_VALUE;
  static readonly MIN_VALUE: double = MIN_VALUE;
  static readonly MIN_NORMAL: double = MIN_NORMAL;
  static readonly MAX_EXPONENT: int = MAX_EXPONENT;
  static readonly MIN_EXPONENT: int = MIN_EXPONENT;
  static readonly PRECISION: int = PRECISION;
  static readonly SIZE: int = SIZE;
  static readonly BYTES: int = BYTES;
  static readonly POSITIVE_INFINITY: double = POSITIVE_INFINITY;
  static readonly NEGATIVE_INFINITY: double = NEGATIVE_INFINITY;
  static readonly NaN: double = NaN;

  static override readonly valueOf = valueOf;
  static readonly parseDouble = parseDouble;
  static readonly tryParseDouble = tryParseDouble;
  static readonly isDouble = isDouble;
  static override readonly toString = doubleToString;
  static readonly toHexString = doubleToHexString;
  static readonly doubleToLongBits = doubleToLongBits;
  static readonly doubleToRawLongBits = doubleToRawLongBits;
  static readonly longBitsToDouble = longBitsToDouble;
  static readonly FP_REGEX = FP_REGEX;
  static readonly compare = compare;
  static readonly hashCode = hashCode;
  static readonly isNaN = isNaN;
  static readonly isInfinite = isInfinite;
  static readonly isFinite = isFinite;
  static readonly min = min;
  static readonly max = max;
  static readonly sum = sum;

  /** Boxes a number, or a string as `parseDouble` reads it. */
  constructor(value: double | NullableString) {
    super(typeof value === 'string' || value == null ? parseDouble(value) : doubleArg(value));
  }

  /** Returns `Double.compare` of the two values. */
  compareTo(other: Double): int {
    return compare(this.value, instanceArg<Double>(other, Double, 'Double').doubleValue());
  }

  /** Returns whether `other` is a `Double` or a `number` with this double value. NaN equals NaN, and 0.0 differs from -0.0. */
  override equals(other: unknown): boolean {
    return typeof other === 'number' ? compare(this.value, other) === 0 : super.equals(other);
  }

  /** Returns `Double.hashCode` of the value. */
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

  /** Returns `Double.toString` of the value. */
  override toString(): string {
    return doubleToString(this.value);
  }
}
