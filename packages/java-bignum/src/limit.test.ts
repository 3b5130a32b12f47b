import { ArithmeticException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { add, multiply } from './decimal/arithmetic.js';
import { EXACT, padded, withZeros } from './decimal/decimal.js';
import { divide, divideToScale } from './decimal/division.js';
import { BigDecimal, BigInteger, MathContext } from './index.js';
import { shiftLeft } from './integer/bits.js';
import { fromTwosComplement } from './integer/bytes.js';
import { modPow } from './integer/modular.js';
import { valueOfDigits } from './integer/parse.js';
import { power } from './integer/powers.js';
import { areMany, holdsBits, limitsOfEngine, requireDigits, requireWorkingDigits } from './limit.js';

const huge = new BigDecimal('1e999999999');
const { ONE, TEN } = BigDecimal;

test.each([
  () => huge.add(ONE),
  () => huge.toPlainString(),
  () => new BigDecimal('1e1000000').toPlainString(),
  () => new BigDecimal('1e-1000001').toPlainString(),
  () => huge.toBigInteger(),
  () => huge.remainder(new BigDecimal(7)),
  () => new BigDecimal('1e-999999999').toPlainString(),
  () => TEN.pow(300000000),
  () => ONE.setScale(1_000_000),
  () => ONE.movePointRight(2_000_000_000),
  () => ONE.divide(new BigDecimal(3), 999999999, 'UP'),
  () => ONE.divide(new BigDecimal(3), new MathContext(2_000_000_000)),
  () => TEN.sqrt(new MathContext(2_000_000_000)),
  () => new BigDecimal('1'.repeat(1_000_001)),
  () => new BigInteger('z'.repeat(700_000), 36),
  () => BigInteger.TEN.pow(1_000_000),
  () => BigInteger.TWO.pow(2_000_000_000),
  () => BigInteger.ONE.shiftLeft(2_000_000_000),
  () => BigInteger.ONE.setBit(2_000_000_000),
])('%s is refused', (call) => {
  expect(call).toThrow(ArithmeticException);
  expect(call).toThrow('limit of 1,000,000 digits');
});

const at = (unscaled, scale = 0) => ({ unscaled, scale });
/** 2^3,321,928 is the last power of two with a million digits. */
const twoTo = (exponent) => 1n << BigInt(exponent);

// The constructors would refuse these results too, but only when the work was done.
test.each([
  () => add(at(100), at(1, 1_000_000), EXACT),
  () => add(at(1, 1_000_000), at(100), EXACT),
  () => multiply(at(twoTo(3_321_900)), at(2 ** 30), EXACT),
  () => multiply(at(2 ** 30), at(twoTo(3_321_900)), EXACT),
  () => padded(at(100), 999_999),
  () => withZeros(100, 2_000_099),
  () => divideToScale(at(10_000), at(3), 999_999, 'UP'),
  () => divide(at(twoTo(1000)), at(twoTo(2_898_400)), EXACT),
  () => shiftLeft(4n, 3_321_927),
  () => power(3n, 2_096_000),
  () => modPow(2n, 1n, twoTo(3_322_100)),
  () => valueOfDigits('1'.repeat(1_000_001), 10),
  () => valueOfDigits('1'.repeat(830_490), 16),
  () => fromTwosComplement(new Int8Array(415_243).fill(1), []),
])('%s is refused before the work', (call) => {
  expect(call).toThrow('limit of 1,000,000 digits');
});

test('what just fits is not refused', () => {
  const last = twoTo(3_321_928);
  expect([
    shiftLeft(4n, 3_321_926) === last,
    power(2n, 3_321_928) === last,
    multiply(at(twoTo(3_321_900)), at(2 ** 28), EXACT).unscaled === last,
    valueOfDigits(`1${'0'.repeat(830_482)}`, 16) === last,
    BigInteger.fromBigInt(-last).bitLength() === 3_321_928,
  ]).toEqual(Array(5).fill(true));
  expect(new BigDecimal('1e999999').toPlainString()).toHaveLength(1_000_000);
  expect(new BigDecimal('1e-1000000').toPlainString()).toHaveLength(1_000_002);
  expect(() => BigInteger.fromBigInt(-2n * last)).toThrow(ArithmeticException);
  expect(() => [requireDigits(1_000_000), requireWorkingDigits(2_000_100)]).not.toThrow();
  expect(() => requireWorkingDigits(2_000_101)).toThrow(ArithmeticException);
});

test('sizes are estimated past a hundred places, either way', () => {
  expect([-101, -100, 100, 101].map(areMany)).toEqual([true, false, false, true]);
});

test('an engine that holds less has a limit of its own', () => {
  expect(limitsOfEngine((bits) => bits < 2 ** 20)).toEqual({
    digits: 315_000,
    workingDigits: 315_100,
    bits: 1_046_407n,
    message: "The number would need more than this engine's limit of 315,000 digits",
  });
  expect(limitsOfEngine(() => true)).toEqual({
    digits: 1_000_000,
    workingDigits: 2_000_100,
    bits: 3_321_928n,
    message: 'The number would need more than the limit of 1,000,000 digits',
  });
  expect([2 ** 20, 2 ** 40].map(holdsBits)).toEqual([true, false]);
});

test('a power of ten is beyond Java from where it has more than 2^31 - 1 bits', () => {
  expect(String(new BigDecimal('1e-646456992').setScale(0, 'UP'))).toBe('1');
  expect(() => new BigDecimal('1e-646456993').setScale(0, 'UP')).toThrow('BigInteger would overflow supported range');
});

test('what needs no such digits just answers', () => {
  expect([huge.compareTo(ONE), huge.doubleValue(), huge.intValue(), String(huge)]).toEqual([
    1,
    Infinity,
    0,
    '1E+999999999',
  ]);
  expect(String(huge.add(ONE, new MathContext(3, 'UP')))).toBe('1.01E+999999999');
  expect(String(ONE.divide(new BigDecimal(4), new MathContext(2_000_000_000)))).toBe('0.25');
  expect(String(new BigDecimal('1e-600000000').divide(TEN, 0, 'UP'))).toBe('1');
  expect(String(BigDecimal.ZERO.divide(TEN, new MathContext(2_000_000_000)))).toBe('0');
  expect(BigInteger.ONE.testBit(2_000_000_000)).toBe(false);
});

// At this length, anything quadratic would run for many minutes.
test('a million digits work, and one more does not', () => {
  const nines = new BigDecimal('9'.repeat(1_000_000));
  expect(nines.precision()).toBe(1_000_000);
  expect(() => nines.add(ONE)).toThrow(ArithmeticException);
  expect(String(new BigDecimal(`7${'0'.repeat(999_999)}`).stripTrailingZeros())).toBe('7E+999999');
  expect(TEN.pow(999_999).precision()).toBe(1_000_000);
  expect(nines.unscaledValue().sqrt().toString()).toBe('9'.repeat(500_000));
  expect(new BigInteger('z'.repeat(600_000), 36).toBigInt() === 36n ** 600_000n - 1n).toBe(true);
});
