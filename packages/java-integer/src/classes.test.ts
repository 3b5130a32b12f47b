import { inspect } from 'node:util';
import { Character } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { Byte, Integer, Long, Short } from './index.js';

test.each([
  [() => Integer.toString(1.5), RangeError, /an int, got 1.5: .*asInt/],
  [() => Integer.valueOf(NaN), RangeError, /got NaN/],
  [() => Integer.compare(2 ** 31, 0), RangeError, /got 2147483648/],
  [() => Integer.signum(1n), TypeError, /got 1n/],
  [() => Integer.parseInt('1', 2.5), RangeError, /got 2.5/],
  [() => Integer.parseInt('12', 0, 1), TypeError, /beginIndex, endIndex and radix/],
  [() => Integer.parseInt(12), TypeError, /a String, got 12/],
  [() => Long.toString(5e9), RangeError, /a long, got 5000000000: .*bigint/],
  [() => Long.valueOf(2n ** 63n), RangeError, /got 9223372036854775808n: .*asLong/],
  [() => Short.valueOf(32768), RangeError, /a short/],
  [() => Byte.compare(128, 0), RangeError, /a byte/],
])('%s is refused', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test('bit patterns may be unsigned', () => {
  expect([
    Integer.bitCount(0xffffffff),
    Integer.toHexString(0x80000000),
    Integer.divideUnsigned(0xfffffffe, 2),
  ]).toEqual([32, '80000000', 0x7fffffff]);
  expect([Long.bitCount(0xffffffffffffffffn), Long.lowestOneBit(1n << 63n), Long.expand(1n << 63n, -1n)]).toEqual([
    64,
    Long.MIN_VALUE,
    Long.MIN_VALUE,
  ]);
  expect([Byte.toUnsignedInt(0xff), Short.reverseBytes(0xff00)]).toEqual([255, 255]);
});

test('-0 is the int 0', () => {
  expect([Integer.hashCode(-0), Integer.min(-0, 0), Integer.signum(-0), Integer.parseInt('-0')]).toEqual([0, 0, 0, 0]);
});

test('a boxed value shows itself, with all its digits', () => {
  expect([`${Long.valueOf(Long.MAX_VALUE)}`, inspect(Byte.valueOf(-1))]).toEqual(['9223372036854775807', 'Byte(-1)']);
  expect([Integer, Long, Short].map((type) => inspect(type.valueOf(1)))).toEqual(['Integer(1)', 'Long(1)', 'Short(1)']);
  expect(JSON.stringify([Integer.valueOf(5), Long.valueOf(5n)])).toBe('[5,"5"]');
  expect(Long.valueOf(2n ** 60n)).not.toEqual(Long.valueOf(2n ** 60n + 1n));
});

test("equals reads a primitive as the box's own type", () => {
  const [int, long] = [Integer.valueOf(5), Long.valueOf(5)];
  expect([int.equals(5), long.equals(5n), Short.valueOf(5).equals(5), Byte.valueOf(0).equals(-0)]).not.toContain(false);
  expect([6, 5.5, 5n, '5', null, long, Short.valueOf(5)].filter((other) => int.equals(other))).toEqual([]);
  // As in Java, where 5 would be boxed to an Integer.
  expect(long.equals(5)).toBe(false);
});

const OF_LONGS = Object.keys(Long).filter(
  (name) => typeof Long[name] === 'function' && !/parse|decode|is|Of$/i.test(name),
);

test.each(OF_LONGS)('Long.%s takes an int for a long', (name) => {
  const rest = (value) => (Long[name].length < 2 ? [] : [name.startsWith('rotate') ? 3 : value]);
  expect(Long[name](-20, ...rest(3))).toBe(Long[name](-20n, ...rest(3n)));
});

test("the advice for a hex literal and for a primitive operand leads to Java's answer", () => {
  expect(() => Integer.toString(0xcafebabe)).toThrow('wrap it with x | 0');
  expect(Integer.toString(0xcafebabe | 0)).toBe('-889275714');
  expect(() => Long.valueOf(5).compareTo(6)).toThrow('make one with Long.valueOf()');
  expect(Long.valueOf(5).compareTo(Long.valueOf(6))).toBe(-1);
});

test('the greatest radix is a radix', () => {
  expect(Long.toString(123456789n, Character.MAX_RADIX)).toBe('21i3v9');
});
