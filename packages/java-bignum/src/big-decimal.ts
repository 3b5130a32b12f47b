import {
  type byte,
  type double,
  type float,
  type int,
  JavaNumber,
  type long,
  type short,
} from '@java-numerics/java-lang';
import {
  brandNumber,
  FLOAT,
  instanceArg,
  intArg,
  type NullableString,
  optionalArg,
  roundDecimal,
} from '@java-numerics/java-lang/internal';
import { howToMakeBigDecimal } from './advice.js';
import { BigInteger } from './big-integer.js';
import { contextArg, contextIn, fromArguments, fromPrimitive, fromUnscaled } from './decimal/arguments.js';
import { add, compare, multiply } from './decimal/arithmetic.js';
import {
  checkedScale,
  type Decimal,
  decimal,
  EXACT,
  magnitudeOf,
  negated,
  padded,
  precisionOf,
  signOf,
  stripped,
} from './decimal/decimal.js';
import { divide, divideToInteger, divideToScale, remainderAfter } from './decimal/division.js';
import { toDouble, toExactInteger, toLong } from './decimal/narrowing.js';
import { pow, sqrt } from './decimal/powers.js';
import { toEngineeringString, toPlainString, toScientificString } from './decimal/print.js';
import { atScale, rounded } from './decimal/rounding.js';
import { hashOf } from './integer/bits.js';
import { withinLimit } from './limit.js';
import type { MathContext } from './math-context.js';
import { type RoundingMode, roundingModeArg } from './rounding-mode.js';

/** Marks a constructor call from this module, which hands over finished parts. */
const FINISHED = {};

function of(parts: Decimal): BigDecimal {
  return new (BigDecimal as unknown as new (parts: Decimal, mark: object) => BigDecimal)(parts, FINISHED);
}

/** The argument may come from another installed version, so only its public methods may be used. */
function partsOfAny(argument: unknown): Decimal {
  const checked = instanceArg<BigDecimal>(argument, BigDecimal, 'BigDecimal', howToMakeBigDecimal);
  return decimal(checked.unscaledValue().toBigInt(), checked.scale());
}

function partsOf(argument: BigDecimal): Decimal {
  return argument?.constructor === BigDecimal ? argument['parts'] : partsOfAny(argument);
}

function withPointMoved(value: Decimal, places: number): BigDecimal {
  const moved = { unscaled: value.unscaled, scale: checkedScale(value.scale + places, value.unscaled === 0) };
  return of(moved.scale < 0 ? padded(moved, 0) : moved);
}

/**
 * `java.math.BigDecimal`: an immutable unscaled value × 10^-scale. Results have Java's digits and Java's scale.
 *
 * A method that takes an optional `MathContext` is exact without one. Any method throws an `ArithmeticException` if
 * its result needs more than 1,000,000 digits, a scale outside `int`, or rounding under `UNNECESSARY`, and a
 * `NullPointerException` for a `null` argument. A rounding mode may also be Java's int for it; any int but 0 to 7 gets
 * an `IllegalArgumentException`.
 */
export class BigDecimal extends JavaNumber {
  static {
    brandNumber(this, 'BigDecimal', 'java.math');
  }

  /** 0, with scale 0. */
  static readonly ZERO: BigDecimal = new this(0);
  /** 1, with scale 0. */
  static readonly ONE: BigDecimal = new this(1);
  /** 2, with scale 0. */
  static readonly TWO: BigDecimal = new this(2);
  /** 10, with scale 0. */
  static readonly TEN: BigDecimal = new this(10);

  /** The same as `RoundingMode.UP`. */
  static readonly ROUND_UP = 'UP';
  /** The same as `RoundingMode.DOWN`. */
  static readonly ROUND_DOWN = 'DOWN';
  /** The same as `RoundingMode.CEILING`. */
  static readonly ROUND_CEILING = 'CEILING';
  /** The same as `RoundingMode.FLOOR`. */
  static readonly ROUND_FLOOR = 'FLOOR';
  /** The same as `RoundingMode.HALF_UP`. */
  static readonly ROUND_HALF_UP = 'HALF_UP';
  /** The same as `RoundingMode.HALF_DOWN`. */
  static readonly ROUND_HALF_DOWN = 'HALF_DOWN';
  /** The same as `RoundingMode.HALF_EVEN`. */
  static readonly ROUND_HALF_EVEN = 'HALF_EVEN';
  /** The same as `RoundingMode.UNNECESSARY`. */
  static readonly ROUND_UNNECESSARY = 'UNNECESSARY';

  /**
   * Returns a double's digits as `Double.toString` prints them, or a `long` with scale 0.
   *
   * @throws NumberFormatException for NaN or an infinity.
   * @example BigDecimal.valueOf(100) // 100.0, but BigDecimal.valueOf(100n) is 100
   */
  static override valueOf(value: double | long): BigDecimal;
  /** Returns `unscaled` × 10^-scale. */
  static override valueOf(unscaled: long | int, scale: int): BigDecimal;
  static override valueOf(value: unknown, ...rest: unknown[]): BigDecimal {
    const scale = optionalArg(rest, undefined);
    return of(scale === undefined ? fromPrimitive(value) : fromUnscaled(value, scale));
  }

  // The first release reads this field of other versions' objects. If it changes, a getter must stand in for it.
  declare private readonly parts: Decimal;

  /**
   * Takes a decimal text with an optional exponent, a `long`, a `BigInteger`, or the exact binary value of a double.
   *
   * @throws NumberFormatException for a malformed text, NaN or an infinity.
   * @example new BigDecimal(0.1) // 0.1000000000000000055511151231257827021181583404541015625
   */
  constructor(value: NullableString | double | long | BigInteger, context?: MathContext);
  /** Takes `unscaled` × 10^-scale. */
  constructor(unscaled: BigInteger, scale: int, context?: MathContext);
  constructor(value: unknown, ...rest: unknown[]) {
    super();
    const parts = rest.length === 1 && rest[0] === FINISHED ? (value as Decimal) : fromArguments(value, rest);
    if (typeof parts.unscaled === 'bigint') withinLimit(parts.unscaled);
    this.parts = parts;
  }

  /** Returns `this + augend`, at the greater of the two scales. */
  add(augend: BigDecimal, ...context: [context?: MathContext]): BigDecimal {
    return of(add(this.parts, partsOf(augend), contextIn(context)));
  }

  /** Returns `this - subtrahend`, at the greater of the two scales. */
  subtract(subtrahend: BigDecimal, ...context: [context?: MathContext]): BigDecimal {
    return of(add(this.parts, negated(partsOf(subtrahend)), contextIn(context)));
  }

  /** Returns `this × multiplicand`, at the sum of the two scales. */
  multiply(multiplicand: BigDecimal, ...context: [context?: MathContext]): BigDecimal {
    return of(multiply(this.parts, partsOf(multiplicand), contextIn(context)));
  }

  /**
   * Returns the quotient, as near as possible to the difference of the two scales.
   *
   * @throws ArithmeticException if `divisor` is zero, or an exact quotient does not terminate, as with 1 / 3.
   */
  divide(divisor: BigDecimal, context?: MathContext): BigDecimal;
  /**
   * Returns the quotient, rounded to the scale of this.
   *
   * @throws ArithmeticException if `divisor` is zero.
   */
  divide(divisor: BigDecimal, roundingMode: RoundingMode | int): BigDecimal;
  /**
   * Returns the quotient, rounded to `scale`.
   *
   * @throws ArithmeticException if `divisor` is zero.
   */
  divide(divisor: BigDecimal, scale: int, roundingMode: RoundingMode | int): BigDecimal;
  divide(divisor: BigDecimal, ...rest: unknown[]): BigDecimal {
    const { parts } = this;
    if (rest.length > 1) return of(divideToScale(parts, partsOf(divisor), intArg(rest[0]), roundingModeArg(rest[1])));
    if (rest.length === 0 || typeof rest[0] === 'object') return of(divide(parts, partsOf(divisor), contextIn(rest)));
    return of(divideToScale(parts, partsOf(divisor), parts.scale, roundingModeArg(rest[0])));
  }

  /**
   * Returns the integer part of the quotient.
   *
   * @throws ArithmeticException if `divisor` is zero, or that integer needs more digits than the context has.
   */
  divideToIntegralValue(divisor: BigDecimal, ...context: [context?: MathContext]): BigDecimal {
    return of(divideToInteger(this.parts, partsOf(divisor), contextIn(context)));
  }

  /** Returns what `divideToIntegralValue` leaves over, which has the sign of this, and throws when it does. */
  remainder(divisor: BigDecimal, ...context: [context?: MathContext]): BigDecimal {
    return this.divideAndRemainder(divisor, ...context)[1];
  }

  /** Returns the results of `divideToIntegralValue` and `remainder`, and throws when they do. */
  divideAndRemainder(
    divisor: BigDecimal,
    ...context: [context?: MathContext]
  ): [quotient: BigDecimal, remainder: BigDecimal] {
    const quotient = this.divideToIntegralValue(divisor, ...context);
    return [quotient, of(remainderAfter(this.parts, partsOf(divisor), quotient.parts))];
  }

  /**
   * Returns this to a power. With a precision, the exponent may be negative.
   *
   * @throws ArithmeticException if the exponent has more than 9 digits, or more than the precision.
   */
  pow(exponent: int, ...context: [context?: MathContext]): BigDecimal {
    return of(pow(this.parts, intArg(exponent), contextIn(context)));
  }

  /**
   * Returns the rounded square root.
   *
   * @throws ArithmeticException if this is negative, or an exact root is asked for in vain.
   */
  sqrt(context: MathContext): BigDecimal {
    // Java looks at the context only for a positive value.
    return of(sqrt(this.parts, context == null && this.signum() <= 0 ? EXACT : contextArg(context)));
  }

  /** Returns the absolute value. */
  abs(...context: [context?: MathContext]): BigDecimal {
    return of(rounded(magnitudeOf(this.parts), contextIn(context)));
  }

  /** Returns `-this`. */
  negate(...context: [context?: MathContext]): BigDecimal {
    return of(rounded(negated(this.parts), contextIn(context)));
  }

  /** Returns `+this`, which only a context changes. */
  plus(...context: [context?: MathContext]): BigDecimal {
    return of(rounded(this.parts, contextIn(context)));
  }

  /** Returns the value rounded to the context's number of significant digits. */
  round(context: MathContext): BigDecimal {
    return this.plus(context);
  }

  /**
   * Returns the value with `scale` digits after the point. Without a mode, it must need no rounding.
   *
   * @example new BigDecimal(1.005).setScale(2, 'HALF_UP') // 1.00, since that double is just below 1.005
   */
  setScale(scale: int, ...mode: [roundingMode?: RoundingMode | int]): BigDecimal {
    return of(atScale(this.parts, intArg(scale), mode.length === 0 ? 'UNNECESSARY' : roundingModeArg(mode[0])));
  }

  /** Returns this × 10^-places, at a scale that is not negative. */
  movePointLeft(places: int): BigDecimal {
    return withPointMoved(this.parts, intArg(places));
  }

  /** Returns this × 10^places, at a scale that is not negative. */
  movePointRight(places: int): BigDecimal {
    return withPointMoved(this.parts, -intArg(places));
  }

  /** Returns this × 10^power, by changing only the scale. */
  scaleByPowerOfTen(power: int): BigDecimal {
    const { unscaled, scale } = this.parts;
    return of({ unscaled, scale: checkedScale(scale - intArg(power), unscaled === 0) });
  }

  /** Returns the same value with the fewest digits: 600.0 becomes 6E+2, and any zero becomes 0. */
  stripTrailingZeros(): BigDecimal {
    return this.parts.unscaled === 0 ? BigDecimal.ZERO : of(stripped(this.parts, -Infinity));
  }

  /** Returns -1, 0 or 1 for a negative, zero or positive value. */
  signum(): int {
    return signOf(this.parts);
  }

  /** Returns the number of digits after the point, which may be negative. */
  scale(): int {
    return this.parts.scale;
  }

  /** Returns the number of digits of the unscaled value, which is 1 for zero. */
  precision(): int {
    return precisionOf(this.parts);
  }

  /** Returns this × 10^scale. */
  unscaledValue(): BigInteger {
    return BigInteger.fromBigInt(BigInt(this.parts.unscaled));
  }

  /** Returns one unit in the last place: 1 at the scale of this. */
  ulp(): BigDecimal {
    return of({ unscaled: 1, scale: this.parts.scale });
  }

  /** Returns -1, 0 or 1 by value alone, so 2.0 and 2.00 give 0. */
  compareTo(other: BigDecimal): int {
    return compare(this.parts, partsOf(other));
  }

  /** Returns whether `other` is a `BigDecimal` of the same value and scale, so 2.0 does not equal 2.00. */
  equals(other: unknown): boolean {
    if (!(other instanceof BigDecimal)) return false;
    const { unscaled, scale } = partsOf(other);
    return unscaled === this.parts.unscaled && scale === this.parts.scale;
  }

  /** Returns the lesser value, or this if they compare equal. */
  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  /** Returns the greater value, or this if they compare equal. */
  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  /** Returns Java's hash code, which depends on the scale. */
  hashCode(): int {
    return (Math.imul(31, hashOf(BigInt(this.parts.unscaled), this)) + this.parts.scale) | 0;
  }

  /** Returns a text that keeps the scale. It has an exponent for a negative scale, or below 10^-6. */
  override toString(): string {
    return toScientificString(this.parts);
  }

  /** Like `toString`, but any exponent is a multiple of three. */
  toEngineeringString(): string {
    return toEngineeringString(this.parts);
  }

  /** Returns the value without an exponent. */
  toPlainString(): string {
    return toPlainString(this.parts);
  }

  /** Returns the integer part. */
  toBigInteger(): BigInteger {
    return this.setScale(0, 'DOWN').unscaledValue();
  }

  /**
   * Returns the value as an integer.
   *
   * @throws ArithmeticException if it has a fraction.
   */
  toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  /** Returns the low 32 bits of the integer part, signed. */
  intValue(): int {
    return Number(BigInt.asIntN(32, toLong(this.parts)));
  }

  /** Returns the low 64 bits of the integer part, signed. */
  longValue(): long {
    return toLong(this.parts);
  }

  /** Returns the nearest float, which may be infinite. */
  floatValue(): float {
    return roundDecimal(BigInt(this.parts.unscaled), -this.parts.scale, FLOAT);
  }

  /** Returns the nearest double, which may be infinite. */
  doubleValue(): double {
    return toDouble(this.parts);
  }

  /**
   * Returns the value as a `long`.
   *
   * @throws ArithmeticException if it has a fraction or does not fit.
   */
  longValueExact(): long {
    return toExactInteger(this.parts, 64);
  }

  /**
   * Returns the value as an `int`.
   *
   * @throws ArithmeticException if it has a fraction or does not fit.
   */
  intValueExact(): int {
    return Number(toExactInteger(this.parts, 32));
  }

  /**
   * Returns the value as a `short`.
   *
   * @throws ArithmeticException if it has a fraction or does not fit.
   */
  shortValueExact(): short {
    return Number(toExactInteger(this.parts, 16));
  }

  /**
   * Returns the value as a `byte`.
   *
   * @throws ArithmeticException if it has a fraction or does not fit.
   */
  byteValueExact(): byte {
    return Number(toExactInteger(this.parts, 8));
  }
}
