import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asByte, asChar, asDouble, asFloat, asInt, asLong, asShort } from './casts.js';
import { FLOAT, roundBinary } from './internal/floating-point/rounding.js';

test('a double saturates and a long wraps', () => {
  expect([asInt(1e10), asInt(-1e10), asInt(NaN), asInt(-0.9)]).toEqual([2147483647, -2147483648, 0, 0]);
  expect([asLong(1e19), asLong(-Infinity), asLong(2n ** 63n)]).toEqual([2n ** 63n - 1n, -(2n ** 63n), -(2n ** 63n)]);
  expect([asInt(2n ** 32n + 5n), asShort(1e10), asByte(300), asChar(-1)]).toEqual([5, -1, 44, 65535]);
  expect(asDouble(2n ** 64n + 1n)).toBe(1);
});

test('a long becomes a float as the exact path rounds it, also beside ties', () => {
  const nearTie = fc.tuple(fc.bigInt(-(2n ** 24n), 2n ** 24n - 1n), fc.bigInt(0n, 38n), fc.bigInt(-1n, 1n));
  fc.assert(
    fc.property(nearTie, ([half, shift, offset]) => {
      const long = ((2n * half + 1n) << (shift % 38n)) + offset;
      expect(asFloat(long)).toBe(roundBinary(long, 0, FLOAT));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([asInt, asLong, asFloat, asDouble])('%o refuses what is no number', (cast) => {
  expect(() => cast('5')).toThrow(/got the string "5"/);
  expect(() => cast(null)).toThrow(TypeError);
});
