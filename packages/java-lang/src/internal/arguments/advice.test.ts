// Each row is a call that is refused, the mend that its message names, the call so mended, and what JDK 25 gives for
// the Java that it stands for. The checks are also tried on their own, for the types that no export here takes.
import { expect, test } from 'vitest';
import { asByte, asDouble, asFloat, asInt, asLong, asShort, Character, intAdd } from '../../index.js';
import { longAdd, longShiftLeft, NullPointerException } from '../../index.js';
import { BoxedPrimitive } from '../classes/boxed-primitive.js';
import { byteArg, doubleArg, floatArg, intArg, longArg, longBitsArg, shortArg } from './primitives.js';
import { instanceArg, stringArg } from './references.js';

class Box extends BoxedPrimitive {
  toString() {
    return String(this.value);
  }
}

const WRAP = 'if it is a hex literal, an int that overflowed, or a long that Java narrows';
const PRODUCT = 0x12345679 * 0x5bd1e995;
const NEAR_FLOAT_TIE = 0x4000004000000001n;

test.each([
  ['(int) 3.5', intArg, 3.5, RangeError, "narrow it with asInt(), as Java's cast would", asInt, 3],
  ['(int) NaN', intArg, NaN, RangeError, 'narrow it with asInt()', asInt, 0],
  ['(int) Infinity', intArg, Infinity, RangeError, 'narrow it with asInt()', asInt, 2147483647],
  ['0xCAFEBABE', intArg, 0xcafebabe, RangeError, `wrap it with x | 0 ${WRAP}`, (x) => x | 0, -889275714],
  ['MIN_VALUE - 1', intArg, -2147483649, RangeError, 'x | 0', (x) => x | 0, 2147483647],
  ['(int) 1700000000000L', intArg, 1.7e12, RangeError, 'x | 0', (x) => x | 0, -807049216],
  [
    'a * b',
    intArg,
    PRODUCT,
    RangeError,
    'Math.imul() for a product',
    () => Math.imul(0x12345679, 0x5bd1e995),
    -688687763,
  ],
  ['(int) 1e20', intArg, 1e20, RangeError, 'asInt() for a double', asInt, 2147483647],
  ['(int) 4294967301L', intArg, 4294967301n, TypeError, 'narrow it with asInt()', asInt, 5],
  ["(int) 'a'", intArg, 'a', TypeError, 'parse it, or for a char pass its charCodeAt(0)', (x) => x.charCodeAt(0), 97],
  ['an Integer', intArg, new Box(5), TypeError, 'unbox with intValue()', (x) => x.intValue(), 5],
  ['(short) 40000', shortArg, 40000, RangeError, 'narrow it with asShort()', asShort, -25536],
  ['(short) 0xCAFEBABE', shortArg, 0xcafebabe, RangeError, 'asShort(x | 0)', (x) => asShort(x | 0), -17730],
  ['a Short', shortArg, new Box(5), TypeError, 'unbox with shortValue()', (x) => x.shortValue(), 5],
  ['(byte) 200', byteArg, 200, RangeError, 'narrow it with asByte()', asByte, -56],
  ['(byte) 0xCAFEBABE', byteArg, 0xcafebabe, RangeError, 'asByte(x | 0)', (x) => asByte(x | 0), -66],
  ['(byte) 300L', byteArg, 300n, TypeError, 'narrow it with asByte()', asByte, 44],
  ['1700000000000L', longArg, 1.7e12, RangeError, 'pass a bigint: 5n', () => 1700000000000n, 1700000000000n],
  ['(long) -2.5', longArg, -2.5, RangeError, 'asLong(x) for (long) x', asLong, -2n],
  [
    '0xc6a4a7935bd1e995L',
    longArg,
    0xc6a4a7935bd1e995n,
    RangeError,
    'wrap it with asLong()',
    asLong,
    -4132994306676758123n,
  ],
  ['a Long', longArg, new Box(NEAR_FLOAT_TIE), TypeError, 'longValue()', (x) => x.longValue(), NEAR_FLOAT_TIE],
  ['a long as a double', doubleArg, 9007199254740993n, TypeError, 'convert it with asDouble()', asDouble, 2 ** 53],
  ['a long as a float', floatArg, NEAR_FLOAT_TIE, TypeError, 'convert it with asFloat()', asFloat, 2 ** 62 + 2 ** 39],
  [
    'a Double',
    doubleArg,
    new Box(1.5),
    TypeError,
    'by type, with intValue() or doubleValue()',
    (x) => x.doubleValue(),
    1.5,
  ],
  ['(int) of a Long', asInt, new Box(4294967301n), TypeError, 'unbox it by type', (x) => x.longValue(), 5],
  ['1L << 40L', (x) => longShiftLeft(1n, x), 40n, TypeError, 'asInt()', asInt, 1099511627776n],
  ['(int) 1.5 + 1', (x) => intAdd(x, 1), 1.5, RangeError, 'asInt()', asInt, 2],
  ['a code point', Character.isDigit, '𝟘', RangeError, 'codePointAt(0)', (x) => x.codePointAt(0), true],
])('the advice for %s leads to its value', (_, call, argument, type, advice, mend, answer) => {
  expect(() => call(argument)).toThrow(type);
  expect(() => call(argument)).toThrow(advice);
  expect(call(mend(argument))).toBe(answer);
});

test('a whole number that an int cannot hold is not sent to the cast that would saturate it', () => {
  for (const value of [2 ** 31, -(2 ** 31) - 1, 2 ** 53 - 1]) expect(() => intArg(value)).toThrow(/^(?!.*asInt)/);
});

test.each([
  [() => intArg(-1n), 'Expected an int, got -1n:'],
  [() => shortArg(null), 'Expected a short, got null:'],
  [() => byteArg([]), 'Expected a byte, got [object Array]:'],
  [() => longArg(undefined), 'Expected a long, got undefined:'],
  [() => longArg(1n << 64n), 'Expected a long, got 18446744073709551616n:'],
  [() => floatArg(true), 'Expected a float, got true:'],
  [() => doubleArg('1'.repeat(99)), `Expected a double, got the string "${'1'.repeat(60)}":`],
  [() => stringArg(1), 'Expected a String, got 1: pass a string'],
  [() => Character.digit(1n, 10), 'Expected a char, got 1n: pass a string, or a code point as a number'],
  [() => instanceArg(1, Box, 'Box'), 'Expected an instance of Box, got 1: make one with Box.valueOf()'],
  [() => instanceArg(1, Box, 'Box', (value) => `box ${value}`), 'got 1: box 1'],
])('%s names the type and the value', (call, message) => {
  expect(call).toThrow(message);
});

test('a null object is a NullPointerException', () => {
  expect(() => instanceArg(undefined, Box, 'Box')).toThrow(new NullPointerException('The Box argument is null'));
});

test('a long parameter takes an int, with its sign, and no other number', () => {
  for (const check of [longArg, longBitsArg, (value) => longAdd(value, 0)]) {
    expect([-(2 ** 31), -0, 2 ** 31 - 1].map(check)).toEqual([-2147483648n, 0n, 2147483647n]);
    // 0x80000000 and 0x80000000L are different longs in Java.
    for (const value of [0x80000000, -(2 ** 31) - 1, 0.5, NaN]) expect(() => check(value)).toThrow(RangeError);
  }
});
