import {
  ArithmeticException,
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
  DOUBLE,
  FLOAT,
  instanceArg,
  intArg,
  isArrayArg,
  nonNull,
  type NullableString,
  roundBinary,
  wrongType,
} from '@java-numerics/java-lang/internal';
import { howToMakeBigInteger, unwrappedLongArg } from './advice.js';
import { bitCountOf, bitLengthOf, flipBit, hashOf, lowestSetBit, lowInt, shiftLeft, testBit } from './integer/bits.js';
import { fromSignAndMagnitude, fromTwosComplement, toTwosComplement } from './integer/bytes.js';
import { gcd } from './integer/gcd.js';
import { mod, modInverse, modPow } from './integer/modular.js';
import { parseBigInteger } from './integer/parse.js';
import { power, squareRoot } from './integer/powers.js';
import { isPrime, nextPrime } from './integer/primes.js';
import { DEFAULT_CERTAINTY, randomBits, randomPrime, type RandomSource } from './integer/random.js';
import { abs } from './integer/size.js';
import { checkedProduct, requireDigits, withinLimit } from './limit.js';

/** The constructors that start with an int: a sign before bytes, or a number of bits before a generator. */
function fromIntAnd(first: number, [second, ...others]: unknown[]): bigint {
  if (second == null || isArrayArg(second)) return fromSignAndMagnitude(first, second, others);
  if (typeof second === 'number' && others.length > 0) return randomPrime(first, intArg(second), others[0]);
  if ('nextBytes' in Object(second)) return randomBits(first, second);
  throw wrongType(
    second,
    'a byte[] or a Random',
    'pass an Int8Array after a sign, or an object with nextBytes() after a number of bits; a radix follows a string',
  );
}

function fromArguments(first: unknown, rest: unknown[]): bigint {
  if (typeof first === 'string') return parseBigInteger(first, rest[0] === undefined ? 10 : intArg(rest[0]));
  const isObject = typeof nonNull(first, 'The argument') === 'object';
  if (isObject && !(first instanceof JavaNumber)) return fromTwosComplement(first, rest);
  if (rest.length > 0) return fromIntAnd(intArg(first), rest);
  throw wrongType(first, 'a String or a byte[]', howToMakeBigInteger(first));
}

/** The argument may come from another installed version, so only its public methods may be used. */
function valueIn(argument: BigInteger): bigint {
  if (argument?.constructor === BigInteger) return argument['value'];
  return instanceArg<BigInteger>(argument, BigInteger, 'BigInteger', howToMakeBigInteger).toBigInt();
}

function divisorIn(argument: BigInteger): bigint {
  const divisor = valueIn(argument);
  if (divisor === 0n) throw new ArithmeticException('BigInteger divide by zero');
  return divisor;
}

function exactly(value: bigint, bits: number, type: string): bigint {
  if (BigInt.asIntN(bits, value) !== value) throw new ArithmeticException(`BigInteger out of ${type} range`);
  return value;
}

function of(value: bigint): BigInteger {
  return new (BigInteger as unknown as new (value: bigint) => BigInteger)(value);
}

/**
 * `java.math.BigInteger`: an immutable integer of up to 1,000,000 digits. Any method throws an `ArithmeticException`
 * for a longer result, and a `NullPointerException` for a `null` argument. Bit methods see two's complement.
 */
export class BigInteger extends JavaNumber {
  static {
    brandNumber(this, 'BigInteger', 'java.math');
  }

  /** 0. */
  static readonly ZERO: BigInteger = new this('0');
  /** 1. */
  static readonly ONE: BigInteger = new this('1');
  /** 2. */
  static readonly TWO: BigInteger = new this('2');
  /** 10. */
  static readonly TEN: BigInteger = new this('10');

  /** Returns the value of a `long` or an `int`. For a larger `bigint`, use `fromBigInt`. */
  static override valueOf(value: long | int): BigInteger {
    if (typeof value === 'string' || typeof value === 'object') {
      throw wrongType(value, 'a long', howToMakeBigInteger(value));
    }
    return of(unwrappedLongArg(value, 'BigInteger.fromBigInt(x)'));
  }

  /** Returns the value of any `bigint`. Not in Java. */
  static fromBigInt(value: bigint): BigInteger {
    if (typeof value !== 'bigint') throw wrongType(value, 'a bigint', howToMakeBigInteger(value));
    return of(value);
  }

  /**
   * Returns a probable prime of exactly `bitLength` bits. It draws from `random` just what Java draws, so a seeded
   * `Random` gives Java's prime, and is left in Java's state. Such a prime is no secret.
   *
   * @throws ArithmeticException if `bitLength` is less than 2.
   */
  static probablePrime(bitLength: int, random: RandomSource): BigInteger {
    return of(randomPrime(intArg(bitLength), DEFAULT_CERTAINTY, random));
  }

  // The first release reads this field of other versions' objects. If it goes, a getter must stand in for it.
  declare private readonly value: bigint;

  /**
   * Reads an optional sign and digits of any script, in radix 10 unless another is given.
   *
   * @throws NumberFormatException for any other text, or a radix that is not 2 to 36.
   */
  constructor(text: NullableString, radix?: int);
  /**
   * Reads big-endian two's complement bytes, signed or unsigned, or `length` of them from `offset`.
   *
   * @throws NumberFormatException if the array is empty.
   */
  constructor(bytes: ArrayLike<byte>, ...range: [] | [offset: int, length: int]);
  /**
   * Takes a sign (-1, 0 or 1) and the big-endian bytes of the magnitude.
   *
   * @throws NumberFormatException for another sign, or for 0 with a magnitude that is not zero.
   */
  constructor(signum: int, magnitude: ArrayLike<byte>, ...range: [] | [offset: int, length: int]);
  /**
   * Draws a number from 0 to 2^numBits - 1, with one call of `random.nextBytes`, as Java does.
   *
   * @throws IllegalArgumentException if `numBits` is negative.
   */
  constructor(numBits: int, random: Pick<RandomSource, 'nextBytes'>);
  /**
   * Draws a number as `probablePrime` does, which is composite with a chance of at most 2^-certainty.
   *
   * @throws ArithmeticException if `bitLength` is less than 2.
   */
  constructor(bitLength: int, certainty: int, random: RandomSource);
  constructor(first: unknown, ...rest: unknown[]) {
    super();
    this.value = withinLimit(typeof first === 'bigint' && rest.length === 0 ? first : fromArguments(first, rest));
    Object.freeze(this);
  }

  /** Returns the value as a `bigint`. Not in Java. */
  toBigInt(): bigint {
    return this.value;
  }

  /** Returns `this + other`. */
  add(other: BigInteger): BigInteger {
    return of(this.value + valueIn(other));
  }

  /** Returns `this - other`. */
  subtract(other: BigInteger): BigInteger {
    return of(this.value - valueIn(other));
  }

  /** Returns `this × other`. */
  multiply(other: BigInteger): BigInteger {
    return of(checkedProduct(this.value, valueIn(other), requireDigits));
  }

  /** Returns the same as `multiply`, on one thread. */
  parallelMultiply(other: BigInteger): BigInteger {
    return this.multiply(other);
  }

  /**
   * Returns the quotient, truncated toward zero.
   *
   * @throws ArithmeticException if `divisor` is 0.
   */
  divide(divisor: BigInteger): BigInteger {
    return of(this.value / divisorIn(divisor));
  }

  /**
   * Returns the remainder, which has the sign of this.
   *
   * @throws ArithmeticException if `divisor` is 0.
   */
  remainder(divisor: BigInteger): BigInteger {
    return of(this.value % divisorIn(divisor));
  }

  /**
   * Returns the results of `divide` and `remainder`.
   *
   * @throws ArithmeticException if `divisor` is 0.
   */
  divideAndRemainder(divisor: BigInteger): [quotient: BigInteger, remainder: BigInteger] {
    const quotient = this.divide(divisor);
    return [quotient, of(this.value - quotient.value * valueIn(divisor))];
  }

  /**
   * Returns this to a power.
   *
   * @throws ArithmeticException if `exponent` is negative.
   */
  pow(exponent: int): BigInteger {
    if (intArg(exponent) < 0) throw new ArithmeticException('Negative exponent');
    return of(power(this.value, exponent));
  }

  /**
   * Returns the floor of the square root.
   *
   * @throws ArithmeticException if this is negative.
   */
  sqrt(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException('Negative BigInteger');
    return of(squareRoot(this.value));
  }

  /**
   * Returns `sqrt()`, and this minus its square.
   *
   * @throws ArithmeticException if this is negative.
   */
  sqrtAndRemainder(): [root: BigInteger, remainder: BigInteger] {
    const root = this.sqrt();
    return [root, of(this.value - root.value * root.value)];
  }

  /** Returns the greatest common divisor, which is never negative. */
  gcd(other: BigInteger): BigInteger {
    return of(gcd(abs(this.value), abs(valueIn(other))));
  }

  /** Returns the absolute value. */
  abs(): BigInteger {
    return of(abs(this.value));
  }

  /** Returns `-this`. */
  negate(): BigInteger {
    return of(-this.value);
  }

  /** Returns -1, 0 or 1 for a negative, zero or positive value. */
  signum(): int {
    return this.compareTo(BigInteger.ZERO);
  }

  /**
   * Returns the residue, which is never negative.
   *
   * @throws ArithmeticException unless `modulus` is positive.
   */
  mod(modulus: BigInteger): BigInteger {
    return of(mod(this.value, valueIn(modulus)));
  }

  /**
   * Returns this to a power, modulo `modulus`. A negative exponent takes the inverse.
   *
   * @throws ArithmeticException unless `modulus` is positive and any needed inverse exists.
   */
  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    const base = mod(this.value, valueIn(modulus));
    return of(modPow(base, valueIn(exponent), valueIn(modulus)));
  }

  /**
   * Returns the inverse modulo `modulus`.
   *
   * @throws ArithmeticException unless that is positive and coprime to this.
   */
  modInverse(modulus: BigInteger): BigInteger {
    return of(modInverse(this.value, valueIn(modulus)));
  }

  /** Returns whether the absolute value passes the Baillie-PSW test. As in Java, a certainty of 0 or less gives `true`. */
  isProbablePrime(certainty: int): boolean {
    return intArg(certainty) <= 0 || isPrime(abs(this.value));
  }

  /**
   * Returns the least probable prime above this.
   *
   * @throws ArithmeticException if this is negative.
   */
  nextProbablePrime(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException(`start < 0: ${this.value}`);
    return of(nextPrime(this.value));
  }

  /** Returns `this << distance`. A negative distance shifts right. */
  shiftLeft(distance: int): BigInteger {
    return of(shiftLeft(this.value, intArg(distance)));
  }

  /** Returns `this >> distance`, rounded toward negative infinity. A negative distance shifts left. */
  shiftRight(distance: int): BigInteger {
    return of(shiftLeft(this.value, -intArg(distance)));
  }

  /** Returns `this & other`. */
  and(other: BigInteger): BigInteger {
    return of(this.value & valueIn(other));
  }

  /** Returns `this | other`. */
  or(other: BigInteger): BigInteger {
    return of(this.value | valueIn(other));
  }

  /** Returns `this ^ other`. */
  xor(other: BigInteger): BigInteger {
    return of(this.value ^ valueIn(other));
  }

  /** Returns `~this`. */
  not(): BigInteger {
    return of(~this.value);
  }

  /** Returns `this & ~other`. */
  andNot(other: BigInteger): BigInteger {
    return of(this.value & ~valueIn(other));
  }

  /**
   * Returns whether a bit is set.
   *
   * @throws ArithmeticException if `index` is negative.
   */
  testBit(index: int): boolean {
    return testBit(this.value, this, index);
  }

  /**
   * Returns the value with a bit set.
   *
   * @throws ArithmeticException if `index` is negative.
   */
  setBit(index: int): BigInteger {
    return this.testBit(index) ? this : of(flipBit(this.value, index));
  }

  /**
   * Returns the value with a bit cleared.
   *
   * @throws ArithmeticException if `index` is negative.
   */
  clearBit(index: int): BigInteger {
    return this.testBit(index) ? of(flipBit(this.value, index)) : this;
  }

  /**
   * Returns the value with a bit flipped.
   *
   * @throws ArithmeticException if `index` is negative.
   */
  flipBit(index: int): BigInteger {
    return of(flipBit(this.value, index));
  }

  /** Returns the index of the lowest one bit, or -1 for 0. */
  getLowestSetBit(): int {
    return lowestSetBit(this.value);
  }

  /** Returns the number of bits that the value needs, without a sign bit. */
  bitLength(): int {
    return bitLengthOf(this.value, this);
  }

  /** Returns the number of bits that differ from the sign bit. */
  bitCount(): int {
    return bitCountOf(this.value, this);
  }

  /** Returns -1, 0 or 1 as this is less than, equal to or greater than `other`. */
  compareTo(other: BigInteger): int {
    const value = valueIn(other);
    return this.value < value ? -1 : this.value > value ? 1 : 0;
  }

  /** Returns whether `other` is a `BigInteger` of the same value. */
  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.toBigInt() === this.value;
  }

  /** Returns the lesser value. */
  min(other: BigInteger): BigInteger {
    return this.compareTo(other) < 0 ? this : other;
  }

  /** Returns the greater value. */
  max(other: BigInteger): BigInteger {
    return this.compareTo(other) > 0 ? this : other;
  }

  /** Returns Java's hash code. */
  hashCode(): int {
    return hashOf(this.value, this);
  }

  /** Returns the value in lower-case digits. A radix that is not 2 to 36 counts as 10. */
  override toString(radix: int = 10): string {
    return this.value.toString(intArg(radix) >= 2 && radix <= 36 ? radix : 10);
  }

  /** Returns the fewest big-endian two's complement bytes that hold the value and its sign. */
  toByteArray(): Int8Array {
    return toTwosComplement(this.value, bitLengthOf(this.value, this));
  }

  /** Returns the low 32 bits, signed. */
  intValue(): int {
    return lowInt(this.value);
  }

  /** Returns the low 64 bits, signed. */
  longValue(): long {
    return BigInt.asIntN(64, this.value);
  }

  /** Returns the nearest float, which may be infinite. */
  floatValue(): float {
    return roundBinary(this.value, 0, FLOAT);
  }

  /** Returns the nearest double, which may be infinite. */
  doubleValue(): double {
    return roundBinary(this.value, 0, DOUBLE);
  }

  /**
   * Returns the value as a `long`.
   *
   * @throws ArithmeticException if it does not fit.
   */
  longValueExact(): long {
    return exactly(this.value, 64, 'long');
  }

  /**
   * Returns the value as an `int`.
   *
   * @throws ArithmeticException if it does not fit.
   */
  intValueExact(): int {
    return Number(exactly(this.value, 32, 'int'));
  }

  /**
   * Returns the value as a `short`.
   *
   * @throws ArithmeticException if it does not fit.
   */
  shortValueExact(): short {
    return Number(exactly(this.value, 16, 'short'));
  }

  /**
   * Returns the value as a `byte`.
   *
   * @throws ArithmeticException if it does not fit.
   */
  byteValueExact(): byte {
    return Number(exactly(this.value, 8, 'byte'));
  }

  override [Symbol.toPrimitive](hint: string): string | bigint {
    return hint === 'number' ? this.value : this.toString();
  }
}
