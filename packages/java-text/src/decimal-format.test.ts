// What the vectors cannot hold: refusals, limits, and the members that have none.
import { BigDecimal } from '@java-numerics/java-bignum';
import {
  ArithmeticException,
  IllegalArgumentException,
  NullPointerException,
  RuntimeException,
} from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { DecimalFormat, DecimalFormatSymbols, Locale, NumberFormat, ParseException, ParsePosition } from './index.js';

test('a DecimalFormat is a NumberFormat, and has its factories', () => {
  expect(new DecimalFormat()).toBeInstanceOf(NumberFormat);
  expect(NumberFormat.getInstance()).toBeInstanceOf(DecimalFormat);
  expect(DecimalFormat.getPercentInstance(Locale.US).format(0.25)).toBe('25%');
});

test('format and parse work as callbacks', () => {
  const format = new DecimalFormat('0.0');
  expect([1, 2].map(format.format, format)).toEqual(['1.0', '2.0']);
  expect(['1', '2'].map(format.parse, format).map(String)).toEqual(['1', '2']);
});

test.each([
  [(format) => format.format('1'), IllegalArgumentException, /Cannot format given Object/],
  [(format) => format.format(1n << 63n), RangeError, /long/],
  [(format) => format.parse(1), TypeError, /String/],
  [(format) => format.parse(null), NullPointerException, /null/],
  [(format) => format.parse('1', 0), TypeError, /new ParsePosition\(0\)/],
  [(format) => format.setMaximumFractionDigits(1.5), RangeError, /int/],
  [(format) => format.setGroupingUsed(0), TypeError, /boolean, got 0: pass true or false/],
  [(format) => format.setRoundingMode('HALF'), RangeError, /RoundingMode.*UP, DOWN/],
  [(format) => format.setRoundingMode(8), RangeError, /RoundingMode/],
  [(format) => format.setRoundingMode(null), NullPointerException, /rounding mode/],
  [(format) => format.setCurrency('EUR'), TypeError, /Currency.getInstance/],
  [(format) => format.setCurrency(null), NullPointerException, /currency/],
  [(format) => format.applyPattern(null), NullPointerException, /null/],
  [(format) => format.setDecimalFormatSymbols(Locale.US), TypeError, /new DecimalFormatSymbols/],
  [() => new DecimalFormat('0', null), NullPointerException, /DecimalFormatSymbols/],
  [() => NumberFormat.getInstance('de'), TypeError, /Locale.forLanguageTag/],
  [() => NumberFormat.getInstance(null), NullPointerException, /Locale/],
  [() => new DecimalFormatSymbols().setDigit('ab'), RangeError, /char.*one UTF-16 unit/],
  [() => new DecimalFormatSymbols().setDigit(35), TypeError, /char/],
  [() => new ParsePosition(0.5), RangeError, /int/],
])('%s is refused, and changes nothing', (call, type, message) => {
  const format = new DecimalFormat('0.0');
  expect(() => call(format)).toThrow(type);
  expect(() => call(format)).toThrow(message);
  expect(format.equals(new DecimalFormat('0.0'))).toBe(true);
});

test("a rounding mode may be Java's int", () => {
  const format = new DecimalFormat();
  format.setRoundingMode(4);
  expect(format.getRoundingMode()).toBe('HALF_UP');
});

test('symbols are copied on the way in and out', () => {
  const symbols = new DecimalFormatSymbols(Locale.US);
  const format = new DecimalFormat('0.0', symbols);
  symbols.setDecimalSeparator('!');
  format.getDecimalFormatSymbols().setDecimalSeparator('?');
  format.setDecimalFormatSymbols(null);
  expect(format.format(1)).toBe('1.0');
});

test('equal symbols have equal hash codes, in whatever order they were set', () => {
  const [first, second] = [new DecimalFormatSymbols(), new DecimalFormatSymbols()];
  first.setCurrencySymbol('x');
  expect(first.hashCode()).not.toBe(second.hashCode());
  first.setInternationalCurrencySymbol('y');
  second.setInternationalCurrencySymbol('y');
  second.setCurrencySymbol('x');
  expect(first.hashCode()).toBe(second.hashCode());
});

test('a ParseException is checked, and has its offset', () => {
  const parse = () => new DecimalFormat('0a').parse('12b');
  expect(parse).toThrow(expect.objectContaining({ errorOffset: 2 }));
  const error = new ParseException(null, 3);
  expect([error.getMessage(), error.getErrorOffset(), error instanceof RuntimeException]).toEqual([null, 3, false]);
  expect(new ParseException('why', 0).getMessage()).toBe('why');
});

test('a new pattern sets the multiplier of big numbers too, where the JDK keeps the one that it last used', () => {
  const format = new DecimalFormat('0%');
  format.setParseBigDecimal(true);
  expect(format.format(new BigDecimal('0.5'))).toBe('50%');
  format.applyPattern('0\u2030');
  // These are the JVM's answers for a new format with that pattern. For this one it gives 50‰ and 5.
  expect(format.format(new BigDecimal('0.5'))).toBe('500\u2030');
  expect(String(format.parse('500\u2030'))).toBe('0.5');
});

test('toString shows the locale and the pattern', () => {
  expect(String(new DecimalFormat('0.0'))).toBe('DecimalFormat [locale: "en_US", pattern: "#0.0"]\n');
});

test('an oversize text is refused at once', () => {
  const format = new DecimalFormat('0.#');
  expect(() => format.format(new BigDecimal('1e999999999'))).toThrow(/limit of 1,000,000 characters/);
  expect(format.format(new BigDecimal('1e-999999999'))).toBe('0');
  format.setMinimumFractionDigits(2 ** 31 - 1);
  expect(format.format(1)).toHaveLength(342);
  expect(() => format.format(BigDecimal.ONE)).toThrow(ArithmeticException);
  expect(() => format.toPattern()).toThrow(ArithmeticException);
  expect(new DecimalFormat('0E0').format(new BigDecimal('1e999999999'))).toBe('1E999999999');
});

test('long patterns and texts take linear time', () => {
  const size = 200_000;
  expect(new DecimalFormat(`${"a''-".repeat(size / 4)}${'#,'.repeat(size)}0`).format(1)).toHaveLength(0.75 * size + 1);
  const format = new DecimalFormat();
  expect(String(format.parse('1,'.repeat(size)))).toBe('Infinity');
  expect(String(format.parse(`1.${'0'.repeat(size)}`))).toBe('1');
  expect(String(format.parse(`1E-${'9'.repeat(size)}`))).toBe('0.0');
});
