// The vectors hold Java's answers for each overload. These tests hold how JavaScript's values stand for Java's.
import { runInNewContext } from 'node:vm';
import { Integer, Long } from '@java-numerics/java-integer';
import { ArithmeticException, ClassCastException, NullPointerException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { Arrays } from './arrays.js';

const ascending = (a, b) => a - b;

class Version {
  constructor(number, label = '') {
    Object.assign(this, { number, label });
  }
  compareTo(other) {
    return this.number - other.number;
  }
  equals(other) {
    return other?.number === this.number;
  }
  toString() {
    return this.number + this.label;
  }
}

test.each([Uint8Array, Uint8ClampedArray])('unsigned bytes %# are read as signed', (Bytes) => {
  const bytes = Bytes.of(9, 1, 200, 0).subarray(1, 3);
  Arrays.sort(bytes);
  expect([...new Uint8Array(bytes.buffer)]).toEqual([9, 200, 1, 0]);
  expect(Arrays.toString(bytes)).toBe('[-56, 1]');
  expect(Arrays.equals(bytes, Int8Array.of(-56, 1))).toBe(true);
  expect(Arrays.binarySearch(bytes, -56)).toBe(0);
});

test('arrays and objects of another realm are known', () => {
  expect(Arrays.hashCode(runInNewContext('Int32Array.of(1, 2)'))).toBe(994);
  expect(() => Arrays.toString(runInNewContext('[{}]'))).toThrow(/give it a toString method/);
});

test('a key is read as the type of the elements', () => {
  expect(Arrays.binarySearch(Float32Array.of(0.1), 0.1)).toBe(0);
  expect(Arrays.binarySearch(BigInt64Array.of(4n, 5n), 5)).toBe(1);
  expect(() => Arrays.binarySearch(Int16Array.of(1), 40000)).toThrow(RangeError);
});

test('a bigint and a boxed Long are the same object, and so are undefined and null', () => {
  const longs = [3n, Long.valueOf(2n), 1n];
  Arrays.sort(longs);
  expect(Arrays.toString(longs)).toBe('[1, 2, 3]');
  expect(Arrays.equals([Long.valueOf(1n), 2n, undefined], [1n, Long.valueOf(2n), null])).toBe(true);
  expect(Arrays.equals([1n], [Integer.valueOf(1)])).toBe(false);
  expect(Arrays.compare([undefined, 2n], [null, Long.valueOf(2n)])).toBe(0);
  expect(Arrays.toString([undefined])).toBe('[null]');
  expect(() => Arrays.sort([undefined, 'a'])).toThrow(NullPointerException);
});

test("an object's own methods take part, and a sort is stable", () => {
  const versions = [new Version(2, 'a'), new Version(1), new Version(2, 'b')];
  Arrays.sort(versions);
  expect(Arrays.toString(versions)).toBe('[1, 2a, 2b]');
  expect(Arrays.binarySearch(versions, new Version(1))).toBe(0);
  expect(Arrays.equals([new Version(1)], [new Version(1, 'a')])).toBe(true);
});

test('an object without equals is equal only to itself', () => {
  const object = {};
  expect([Arrays.equals([object], [object]), Arrays.equals([object], [{}])]).toEqual([true, false]);
});

test('with a comparator, a plain array may hold numbers and nulls', () => {
  const numbers = [10, undefined, 9];
  Arrays.sort(numbers, (a, b) => (a === null ? -1 : b === null ? 1 : a - b));
  expect(numbers).toEqual([null, 9, 10]);
  expect(Arrays.binarySearch(numbers, 1, 3, 10, ascending)).toBe(2);
  expect(Arrays.compare([1, 5], [1, 2], ascending)).toBe(3);
});

test('as in Java, compare skips an object that is in both arrays, and equals skips only the same array', () => {
  const strings = ['a'];
  const never = () => 7;
  expect([Arrays.compare(strings, ['a'], never), Arrays.compare([null], strings, never)]).toEqual([0, 7]);
  expect([Arrays.equals(strings, ['a'], never), Arrays.equals(strings, strings, never)]).toEqual([false, true]);
  expect(Arrays.equals(strings, 0, 1, strings, 0, 1, never)).toBe(false);
});

test('a sort that throws loses no element', () => {
  const mixed = ['c', 'b', 'a', 1n];
  expect(() => Arrays.sort(mixed)).toThrow(ClassCastException);
  expect(mixed).toEqual(['c', 'b', 'a', 1n]);
});

test.each([
  [() => Arrays.sort([2, 1]), /box it/],
  [() => Arrays.hashCode([1]), /box it/],
  [() => Arrays.toString([1]), /box it/],
  [() => Arrays.equals([1], [1]), /box it/],
  [() => Arrays.equals([Integer.valueOf(1)], [1]), /box it/],
  [() => Arrays.compare([1], [1]), /box it/],
  [() => Arrays.compare([null], [1]), /box it/],
  [() => Arrays.toString([[]]), /use Arrays.toString/],
  [() => Arrays.toString([Object.create(null)]), /give it a toString method/],
  [() => Arrays.sort([{}, {}]), /An element has no compareTo method/],
  [() => Arrays.binarySearch(['a'], 1n), /Long cannot be compared with String/],
  [() => Arrays.binarySearch([true], {}), /An object cannot be compared with Boolean/],
  [() => Arrays.sort([0.5, 0.25], ascending), /Expected an int from the comparator/],
  [() => Arrays.sort([new Version(0.5), new Version(1)]), /Expected an int from compareTo/],
  [() => Arrays.sort(['a'], 'b'), /Expected a Comparator, .*: pass a function/],
  [() => Arrays.sort(Int32Array.of(1), ascending), /no comparator for int\[\]/],
  [() => Arrays.equals(Int8Array.of(1), Int16Array.of(1)), /cannot compare byte\[\] with short\[\]/],
  [() => Arrays.equals(Float32Array.of(1), Float64Array.of(1)), /cannot compare float\[\] with double\[\]/],
  [() => Arrays.compare(BigInt64Array.of(1n), [1n]), /cannot compare long\[\] with Object\[\]/],
  [() => Arrays.hashCode(Uint32Array.of(1)), /Expected a Java array, .*: pass a plain array/],
  [() => Arrays.hashCode(new DataView(new ArrayBuffer(1))), /Expected a Java array/],
  [() => Arrays.hashCode('text'), /Expected a Java array/],
  [() => Arrays.sort(Int32Array.of(1), 0, 0.5), /Expected an int/],
])('%s is refused', (call, message) => expect(call).toThrow(message));

test('a char to store or to find may come as a string or as its code', () => {
  const chars = new Uint16Array(3);
  Arrays.fill(chars, 'b');
  Arrays.fill(chars, 0, 1, 97);
  expect([Arrays.toString(chars), Arrays.binarySearch(chars, 'a'), Arrays.binarySearch(chars, 97)]).toEqual([
    '[a, b, b]',
    0,
    0,
  ]);
});

test('fill refuses a value of another type, where a typed array would wrap it', () => {
  expect(() => Arrays.fill(new Int8Array(1), 200)).toThrow(RangeError);
  expect(() => Arrays.fill(new Int32Array(1), 0.5)).toThrow(RangeError);
  expect(() => Arrays.fill(new Uint16Array(1), 'ab')).toThrow(RangeError);
  expect(() => Arrays.fill(new Float64Array(1), null)).toThrow(TypeError);
});

test('unsigned bytes are filled with the same bits, and copied as their own kind', () => {
  const bytes = new Uint8ClampedArray(1);
  Arrays.fill(bytes, -56);
  expect(Arrays.copyOf(bytes, 2)).toEqual(Uint8ClampedArray.of(200, 0));
  expect(Arrays.copyOfRange(Uint8Array.of(1, 2, 3).subarray(1), 1, 3)).toEqual(Uint8Array.of(3, 0));
});

test('a plain array is padded with null, unless it has only booleans', () => {
  expect([[1], [true], [true, null], []].map((array) => Arrays.copyOf(array, 3))).toEqual([
    [1, null, null],
    [true, false, false],
    [true, null, null],
    [null, null, null],
  ]);
});

test('padding that would exhaust the heap is refused', () => {
  expect(() => Arrays.copyOf(['a'], 0x7fffffff)).toThrow(ArithmeticException);
  expect(() => Arrays.copyOfRange(['a'], 1, 33_554_434)).toThrow(/33554433 elements is beyond the limit/);
});
