// What the vectors cannot hold: bare JavaScript values, refusals and limits.
import { BigDecimal } from '@java-numerics/java-bignum';
import { ArithmeticException, IllegalArgumentException, NullPointerException } from '@java-numerics/java-lang';
import * as strings from '@java-numerics/java-lang/string';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as text from './index.js';
import { format as jdk17Format } from './jdk17.js';

const { format, JavaString, Locale } = text;

function thrownBy(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

test.each([
  ['%d %x %o %c', [-5, -1, 8, 65], '-5 ffffffff 10 A'],
  ['%f %e %g %a', [1, 1, 1, 1], '1.000000 1.000000e+00 1.00000 0x1.0p0'],
  ['%d %x %s %h', [-5n, -1n, 7n, 1n << 32n], '-5 ffffffffffffffff 7 1'],
  ['%x %x %d', [0xcafebabe, 0xffffffffffffffffn, -0], 'cafebabe ffffffffffffffff 0'],
  ['%c %s %b %b %h', ['x', true, false, 'no', true], 'x true false true 4cf'],
  ['%s %d %b', [undefined, undefined, undefined], 'null null false'],
  ['%s %h', [{ toString: () => 'mine' }, { hashCode: () => -1 }], 'mine ffffffff'],
  ['%d %d', [[1, 2]], '1 2'],
  ['%.1f %.1f', [Float64Array.of(1, 2)], '1.0 2.0'],
])('%s reads JavaScript values', (pattern, args, expected) => {
  expect(format(pattern, ...args)).toBe(expected);
  expect(JavaString.format(null, pattern, ...args)).toBe(expected);
  expect(jdk17Format(pattern, ...args)).toBe(expected);
});

test.each([
  ['%s', [5], TypeError, /object for %s, got 5: box it/],
  ['%h', [0.5], TypeError, /object for %h.*box it/],
  ['%b', [0], TypeError, /object for %b.*box it/],
  ['%d', [1.5], RangeError, /int, got 1.5/],
  ['%d', [2 ** 31], RangeError, /int, got 2147483648/],
  ['%d', [1n << 63n], RangeError, /long/],
  ['%s', [1n << 63n], RangeError, /long/],
  ['%c', [65.5], RangeError, /int/],
  ['%s', [{}], TypeError, /toString\(\) of its own/],
  ['%s', [Object.create(null)], TypeError, /toString\(\) of its own/],
  ['%s', [() => 1], TypeError, /toString\(\) of its own/],
  ['%s %s', [[1], [2]], TypeError, /toString\(\) of its own/],
  ['%h', [{}], TypeError, /hashCode\(\)/],
  ['%tY', [0n], RangeError, /Dates and times \(%tY\) are not supported/],
  ['%d', [new Map()], text.IllegalFormatConversionException, /d != Map/],
])('%s refuses what Java could not have been given', (pattern, args, type, message) => {
  expect(() => format(pattern, ...args)).toThrow(type);
  expect(() => format(pattern, ...args)).toThrow(message);
});

test('the first argument is a pattern or a locale', () => {
  expect(() => format(5, '%d')).toThrow(/a pattern or a Locale, got 5/);
  expect(() => format(null)).toThrow(NullPointerException);
  expect(() => format(Locale.US, 5)).toThrow(TypeError);
});

test.each([
  ['%++d', 1, 'DuplicateFormatFlagsException', { getFlags: '+' }],
  ['%+ d', 1, 'IllegalFormatFlagsException', { getFlags: '+ ' }],
  ['%,x', 1, 'FormatFlagsConversionMismatchException', { getFlags: ',', getConversion: 'x' }],
  ['%c', -1, 'IllegalFormatCodePointException', { getCodePoint: -1 }],
  ['%f', 1n, 'IllegalFormatConversionException', { getConversion: 'f' }],
  ['%.2d', 1, 'IllegalFormatPrecisionException', { getPrecision: 2 }],
  ['%5n', 1, 'IllegalFormatWidthException', { getWidth: 5 }],
  ['%2$d', 1, 'MissingFormatArgumentException', { getFormatSpecifier: '%2$d' }],
  ['%-d', 1, 'MissingFormatWidthException', { getFormatSpecifier: '%-d' }],
  ['%i', 1, 'UnknownFormatConversionException', { getConversion: 'i' }],
])('the exception for %s has its details', (pattern, argument, name, details) => {
  const error = thrownBy(() => format(pattern, argument));
  for (const type of [text[name], text.IllegalFormatException, IllegalArgumentException])
    expect(error).toBeInstanceOf(type);
  for (const [getter, value] of Object.entries(details)) expect(error[getter]()).toBe(value);
});

test.each([
  ['%1000001d', 1],
  ['%02147483647d', 1],
  ['%-2147483647s', 'a'],
  ['%2147483647%', null],
  ['%.1000001f', 1],
  ['%.2147483647e', 1],
  ['%.2147483647g', 1],
  ['%.2147483647a', 1],
  ['%f', new BigDecimal('1e99999999')],
])('%s is refused at once', (pattern, argument) => {
  expect(() => format(pattern, argument)).toThrow(ArithmeticException);
  expect(() => format(pattern, argument)).toThrow(/limit of 1,000,000 characters/);
});

test('what needs few characters is answered, whatever its numbers', () => {
  expect(format('%1000000d', 1)).toHaveLength(1_000_000);
  expect(format('%.2147483647s %.2147483647f', 'abc', NaN)).toBe('abc NaN');
  expect(format('%.1e %<.1f', new BigDecimal('1e-9999999'))).toBe('1.0e-9999999 0.0');
});

test('long patterns take linear time', () => {
  expect(format('%1$d'.repeat(50_000), 7)).toHaveLength(50_000);
  for (const digit of '01') expect(() => format(`%${digit.repeat(500_000)}!`)).toThrow(`Conversion = '${digit}'`);
});

test('more patterns than the cache holds keep their meaning', () => {
  for (let round = 0; round < 2; round++) {
    for (let width = 1; width < 600; width++) expect(format(`%${width}d`, 1)).toHaveLength(width);
  }
});

test("the quick %f agrees with rounding the double's printed digits", () => {
  const nearTies = fc.tuple(
    fc.bigInt(0n, 10n ** 15n),
    fc.nat(14),
    fc.nat(10),
    fc.constantFrom('5', '4999999999999', '0'),
  );
  const property = fc.property(nearTies, ([digits, cut, places, tail]) => {
    const value = Number(`${String(digits).slice(cut) || 0}.${tail}e-${places}`);
    expect(format(`%.${places}f`, value)).toBe(BigDecimal.valueOf(value).setScale(places, 'HALF_UP').toPlainString());
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a whole text that no engine could hold is refused', () => {
  expect(() => format('%1$999999d'.repeat(600), 1)).toThrow(ArithmeticException);
  expect(() => format('%1$999999d'.repeat(600), 1)).toThrow(/limit of 536,870,888 characters/);
});

test('JavaString has each function of java-lang/string', () => {
  expect({ ...JavaString, StringBuilder: strings.StringBuilder }).toEqual({ ...strings, format });
});

test('an object without a prototype is an Object in a message', () => {
  expect(() => format('%d', Object.create(null))).toThrow(/^d != java\.lang\.Object$/);
});

test('an exception is printed with its package', () => {
  expect(format('%s', new ArithmeticException('x'))).toBe('java.lang.ArithmeticException: x');
});
