// The answers are those of JDK 25 for the Java that each call stands for.
import { asDouble, asFloat, asInt, intMultiply, JavaNumber } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { JavaMath } from '../index.js';

const { addExact, clamp, floorDiv, floorMod, max, min, round, roundFloat, unsignedMultiplyExact } = JavaMath;

const WITH_LONG_OVERLOAD = Object.keys(JavaMath).filter(
  (name) => /Exact$|Div$|Mod$/.test(name) && name !== 'toIntExact',
);
const OF_TWO_LONGS = WITH_LONG_OVERLOAD.filter((name) => JavaMath[name].length === 2 && !/pow/i.test(name));

test.each([...OF_TWO_LONGS, 'min', 'max', 'multiplyHigh', 'unsignedMultiplyHigh'])(
  '%s widens an int beside a long',
  (name) => {
    const method = JavaMath[name];
    expect([method(7, 3n), method(3, 7n), method(-7, 1n)]).toEqual([method(7n, 3n), method(3n, 7n), method(-7n, 1n)]);
    // Java has floorMod(long, int) and ceilMod(long, int), which return an int.
    expect(method(7n, 3)).toBe(name.endsWith('Mod') ? Number(method(7n, 3n)) : method(7n, 3n));
  },
);

test("javac's choice among mixed overloads is kept", () => {
  expect([addExact(2147483647, 1n), max(0, -5n), JavaMath.toIntExact(5)]).toEqual([2147483648n, 0n, 5]);
  expect([clamp(9, 0n, 5n), clamp(9n, 0, 5n), clamp(-9n, 0n, 5), clamp(3, 0, 5n)]).toEqual([5n, 5n, 0n, 3n]);
  expect([unsignedMultiplyExact(1n, -1), unsignedMultiplyExact(-1, 1n)]).toEqual([4294967295n, -1n]);
});

test.each(WITH_LONG_OVERLOAD)('%s takes a number past an int for a long that lacks its n', (name) => {
  expect(() => JavaMath[name](1700000000000, 1)).toThrow(
    /^Expected an int, got 1700000000000: pass a bigint(?!.*asInt)/,
  );
  expect(JavaMath[name](1700000000000n, 1)).toBeDefined();
});

class Box extends JavaNumber {}

test.each([
  [() => floorDiv(1700000000000, 1000), 'a bigint for a long', () => floorDiv(1700000000000n, 1000), 1700000000n],
  [() => floorMod(-5, 1700000000000), 'a bigint for a long', () => floorMod(-5, 1700000000000n), 1699999999995n],
  [() => floorMod(0xcafebabe, 7), 'x | 0 for a hex int literal', () => floorMod(0xcafebabe | 0, 7), 2],
  [
    () => floorMod(0x12345679 * 0x5bd1e995, 7),
    'intMultiply()',
    () => floorMod(intMultiply(0x12345679, 0x5bd1e995), 7),
    6,
  ],
  [() => floorMod(7.5, 2), 'asInt()', () => floorMod(asInt(7.5), 2), 1],
  [() => clamp(9n, 0, 5e9), 'a bigint for a long', () => clamp(9n, 0, 5000000000n), 9n],
  [() => clamp(9n, 0, 5.5), 'asDouble()', () => clamp(asDouble(9n), 0, 5.5), 5.5],
  [() => min(2n, 1.5), 'asDouble()', () => min(asDouble(2n), 1.5), 1.5],
  [() => max(Infinity, 2n), 'asDouble()', () => max(Infinity, asDouble(2n)), Infinity],
  [() => max(2n, 5e9), 'pass a bigint', () => max(2n, 5000000000n), 5000000000n],
  [() => round(123456789n), 'roundFloat() with asFloat(x)', () => roundFloat(asFloat(123456789n)), 123456792],
  [() => round(123456789n), 'asDouble(x) for (double) x', () => round(asDouble(123456789n)), 123456789n],
])("the advice for %s leads to Java's answer", (refused, advice, mended, answer) => {
  expect(refused).toThrow(advice);
  expect(mended()).toBe(answer);
});

test('a box is told which of its values picks the overload', () => {
  expect(() => addExact(new Box(), 1)).toThrow(
    /an int or a long.*intValue\(\) for an Integer, or longValue\(\) for a Long/,
  );
});

test.each(['ulp', 'nextUp', 'nextDown', 'nextAfter', 'getExponent', 'scalb'])(
  '%s sends a long to its float twin',
  (name) => {
    expect(() => JavaMath[name](5n, 1)).toThrow(`call ${name}Float() with asFloat(x)`);
    expect(JavaMath[`${name}Float`](asFloat(5n), 1)).not.toBeNaN();
  },
);
