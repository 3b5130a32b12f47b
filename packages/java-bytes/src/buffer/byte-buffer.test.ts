// What the vectors cannot hold: JavaScript's kinds of arrays, arguments that Java could not have passed, and limits.
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { IllegalStateException, RuntimeException, UnsupportedOperationException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { ByteBuffer } from './byte-buffer.js';
import { ByteOrder } from './byte-order.js';
import {
  BufferOverflowException,
  BufferUnderflowException,
  InvalidMarkException,
  ReadOnlyBufferException,
} from './exceptions.js';

const hexOf = (buffer) => Buffer.from(buffer.array()).toString('hex');

test('it writes the bytes that JDK 25 does', () => {
  expect(hexOf(ByteBuffer.allocate(12).putLong(-2n).putFloat(0.1))).toBe('fffffffffffffffe3dcccccd');
});

test('an integer may be spelt unsigned, and a long as an int', () => {
  const buffer = ByteBuffer.allocate(23).put(0xfe).putShort(0xfffd).putInt(0xcafebabe);
  expect(hexOf(buffer.putLong(0xfffffffffffffffcn).putLong(-5))).toBe('fefffdcafebabefffffffffffffffcfffffffffffffffb');
});

test("a NaN with a sign or a payload is written as Java's constant", () => {
  const odd = ByteBuffer.allocate(8).putLong(0xfff8000000000123n).getDouble(0);
  expect(hexOf(ByteBuffer.allocate(12).putDouble(odd).putFloat(odd))).toBe('7ff80000000000007fc00000');
});

test.each([
  ['Int8Array', () => new Int8Array(8)],
  ['Uint8Array', () => new Uint8Array(8)],
  ['Uint8ClampedArray', () => new Uint8ClampedArray(8)],
  ["Node's Buffer", () => Buffer.alloc(8)],
  ['an array from another realm', () => runInNewContext('new Uint8Array(8)')],
])('%s is shared, also where it is a part of its memory', (_, make) => {
  const whole = make();
  const buffer = ByteBuffer.wrap(whole.subarray(2, 6)).position(1).slice();
  whole[3] = 7;
  buffer.put(1, -2);
  expect([buffer.get(0), buffer.capacity(), buffer.arrayOffset(), whole[4] & 0xff]).toEqual([7, 3, 1, 0xfe]);
  expect(buffer.array()).toEqual(Int8Array.of(0, 7, -2, 0));

  const destination = make();
  buffer.get(destination, 1, 2);
  expect(Array.from(destination, (value) => value & 0xff)).toEqual([0, 7, 0xfe, 0, 0, 0, 0, 0]);
});

test('array gives the very Int8Array that was wrapped', () => {
  const bytes = new Int8Array(4);
  expect(ByteBuffer.wrap(bytes, 1, 2).slice().array()).toBe(bytes);
});

test('a plain array can be read and filled, but not wrapped', () => {
  const destination = [9, 9, 9];
  ByteBuffer.allocate(2).put([1, 200, -3], 1, 2).flip().get(destination, 1, 2);
  expect(destination).toEqual([9, -56, -3]);
  expect(() => ByteBuffer.wrap([1])).toThrow(/Int8Array\.from/);
});

test.each([
  ['putInt', [1.5], RangeError],
  ['putInt', [2 ** 32], RangeError],
  ['putInt', [0, undefined], TypeError],
  ['putShort', [65536], RangeError],
  ['put', [256], RangeError],
  ['put', [[1, 2, 300]], RangeError],
  ['put', [new Int32Array(1)], TypeError],
  ['put', [0, ByteBuffer.allocate(1)], TypeError],
  ['putLong', [2 ** 40], RangeError],
  ['putDouble', [1n], TypeError],
  ['putFloat', ['1'], TypeError],
  ['putChar', [65536], RangeError],
  ['putChar', ['ab'], RangeError],
  ['getInt', [0.5], RangeError],
  ['getInt', ['0'], TypeError],
  ['getInt', [undefined], TypeError],
  ['get', [NaN], RangeError],
  ['position', [undefined], TypeError],
  ['slice', [1], TypeError],
  ['order', ['LITTLE_ENDIAN'], TypeError],
  ['compareTo', [new Int8Array(8)], TypeError],
])('%s%o is refused, and changes nothing', (method, args, error) => {
  const buffer = ByteBuffer.allocate(8);
  expect(() => buffer[method](...args)).toThrow(error);
  expect([buffer.position(), buffer.order(), hexOf(buffer)]).toEqual([0, ByteOrder.BIG_ENDIAN, '0'.repeat(16)]);
});

test('a capacity that no JVM holds is refused', () => {
  expect(() => ByteBuffer.allocate(0x7ffffffe)).toThrow(
    "An array of 2147483646 bytes is beyond Java's limit of 2147483645",
  );
});

test("the exceptions have Java's parents", () => {
  expect(new BufferUnderflowException()).toBeInstanceOf(RuntimeException);
  expect(new BufferOverflowException()).not.toBeInstanceOf(BufferUnderflowException);
  expect(new InvalidMarkException()).toBeInstanceOf(IllegalStateException);
  expect(new ReadOnlyBufferException()).toBeInstanceOf(UnsupportedOperationException);
});

test('it works with the buffers and orders of another copy of the package', () => {
  const other = createRequire(import.meta.url)('../../dist/index.cjs');
  const source = other.ByteBuffer.allocate(2).putShort(0, 0x0102).asReadOnlyBuffer();
  const buffer = ByteBuffer.allocate(2).put(source).flip();
  expect([source.remaining(), buffer.equals(source.rewind()), buffer.compareTo(source)]).toEqual([0, true, 0]);
  expect(buffer.order(other.ByteOrder.BIG_ENDIAN).getShort(0)).toBe(0x0102);
  expect(buffer.order(other.ByteOrder.LITTLE_ENDIAN).getShort(0)).toBe(0x0201);
  expect(() => source.getInt()).toThrow(BufferUnderflowException);
});
