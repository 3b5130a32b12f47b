import { ArithmeticException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { BigDecimal, BigInteger, MathContext } from './index.js';

const huge = new BigDecimal('1e999999999');
const { ONE, TEN } = BigDecimal;

test.each([
  () => huge.add(ONE),
  () => huge.toPlainString(),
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

test('what needs no such digits just answers', () => {
  expect([huge.compareTo(ONE), huge.doubleValue(), huge.intValue(), String(huge)]).toEqual([
    1,
    Infinity,
    0,
    '1E+999999999',
  ]);
  expect(String(huge.add(ONE, new MathContext(3, 'UP')))).toBe('1.01E+999999999');
  expect(String(ONE.divide(new BigDecimal(4), new MathContext(2_000_000_000)))).toBe('0.25');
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
