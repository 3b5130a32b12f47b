import { DOUBLE, FLOAT } from '@java-numerics/java-lang/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JavaMath, StrictMath } from '../index.js';
import { exactFma } from './fma.js';

const { addExact, clamp, floorMod, fma, fmaFloat, min, sqrt, unsignedMultiplyExact } = JavaMath;

test('the fast fma agrees with the exact one, where the sum cancels and at both ends of the range', () => {
  const factor = fc.oneof(fc.double(), fc.double({ min: -9, max: 9 }), fc.integer({ min: 2 ** 26, max: 2 ** 27 }));
  const weight = fc.constantFrom(-1, -1 - 2 ** -52, -0.5, 2 ** -53, 2 ** -110, 2 ** 53, 0);
  fc.assert(
    fc.property(factor, factor, weight, (a, b, times) => {
      const c = a * b * times;
      expect(fma(a, b, c)).toBe(exactFma(a, b, c, DOUBLE));
      expect(fmaFloat(a, b, c)).toBe(exactFma(...[a, b, c].map(Math.fround), FLOAT));
    }),
    { seed: 1, numRuns: 10_000 },
  );
});

test('the arguments pick the overload', () => {
  expect([min(1n, 2n), floorMod(-7n, 3), floorMod(-7n, 3n), clamp(9n, 0, 5), clamp(9n, 0n, 5n)]).toEqual([
    1n,
    2,
    2n,
    5,
    5n,
  ]);
  expect(unsignedMultiplyExact(0xffffffff, 1)).toBe(-1);
});

test('arguments that Java could not have passed are refused', () => {
  expect(() => min(1n, 2.5)).toThrow(TypeError);
  expect(() => min(NaN, 2n)).toThrow(TypeError);
  expect(() => addExact(1.5, 1)).toThrow(RangeError);
  expect(() => floorMod(2 ** 31, 3)).toThrow(RangeError);
  expect(() => sqrt('4')).toThrow(TypeError);
});

test.each([JavaMath, StrictMath])('every method refuses strings', (owner) => {
  const methods = Object.values(owner).filter((member) => typeof member === 'function' && member.length > 0);
  expect(methods.length).toBeGreaterThan(60);
  for (const method of methods) expect(() => method('1', '1', '1'), method.name).toThrow(TypeError);
});

test('random stays in [0, 1) and varies', () => {
  const values = Array.from({ length: 1000 }, JavaMath.random);
  expect(values.filter((value) => !(value >= 0 && value < 1))).toEqual([]);
  expect(new Set(values).size).toBeGreaterThan(990);
});
