import { NullPointerException, NumberFormatException } from '@java-numerics/java-lang';
import { decompose, DOUBLE, FLOAT } from '@java-numerics/java-lang/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactDecimal } from './exact.js';
import { FP_REGEX } from './fp-regex.js';
import { isDouble, isFloat, parseDouble, parseFloat, tryParseDouble, tryParseFloat } from './parse.js';

function parses(parse, text) {
  try {
    parse(text);
    return true;
  } catch (error) {
    expect(error).toBeInstanceOf(NumberFormatException);
    return false;
  }
}

test('the regex, the predicates and the parsers accept the same strings', () => {
  const piece = fc.constantFrom(
    ...'0011.9.eEpPfD+-a \n\u00a0\u0661',
    '0x',
    '0x1',
    'p1',
    'NaN',
    'Infinity',
    '123456789',
  );
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const text = pieces.join('');
      const tried = [tryParseDouble(text), tryParseFloat(text)].map((value) => value !== undefined);
      const verdicts = [isDouble(text), isFloat(text), ...tried, parses(parseDouble, text), parses(parseFloat, text)];
      expect(new Set(verdicts)).toEqual(new Set([FP_REGEX.test(text)]));
      if (verdicts[0]) accepted++;
    }),
    { seed: 1, numRuns: 10_000 },
  );
  expect(accepted).toBeGreaterThan(500);
});

function expectExact(digits, point, exponent) {
  const significand = `${digits.slice(0, point)}.${digits.slice(point)}`;
  const text = exponent === 0 ? significand : `${significand}e${exponent}`;
  expect(parseDouble(text), text).toBe(exactDecimal(significand, exponent, DOUBLE));
  expect(parseFloat(text), text).toBe(exactDecimal(significand, exponent, FLOAT));
}

test('the fast path agrees with the exact one at its own limits', () => {
  const heads = [
    '1',
    '16777215',
    '16777217',
    '999999999',
    '9007199254740991',
    '9007199254740993',
    '900719925474099199',
    '9007200000000001',
  ];
  for (const digits of heads) {
    for (const exponent of [0, 22, 23, -22, -23, -308, -324, -342, -343, 292, 308, 309, 38, -45]) {
      for (let point = 0; point <= digits.length; point++) expectExact(digits, point, exponent);
    }
  }
});

test('it agrees on ties, cut short at every length', () => {
  const value = fc.oneof(
    fc.double({ min: 5e-324, max: 1e308, noNaN: true }),
    fc.double({ min: 1e-5, max: 1e20, noNaN: true }),
  );
  fc.assert(
    fc.property(
      value,
      fc.constantFrom(0n, 29n),
      fc.integer({ min: 8, max: 45 }),
      fc.bigInt(0n, 1n),
      (near, dropped, length, up) => {
        const { significand, exponent } = decompose(near);
        const twos = exponent + Number(dropped) - 1;
        const odd = 2n * (significand >> dropped) + 1n;
        const tie = String(twos < 0 ? odd * 5n ** BigInt(-twos) : odd << BigInt(twos));
        const digits = String(BigInt(tie.slice(0, length)) + up);
        expectExact(digits, digits.length, Math.min(twos, 0) + Math.max(tie.length - length, 0));
      },
    ),
    { seed: 1, numRuns: 5000 },
  );
});

test('a digit far past a tie still counts', () => {
  expect(parseDouble(`1.${'0'.repeat(500)}e23`)).toBe(1e23);
  expect(parseDouble(`1.${'0'.repeat(500)}1e23`)).toBe(1.0000000000000001e23);
});

// At this length, anything quadratic would run for hours.
test('five million characters are read', () => {
  const many = (text) => text.repeat(5_000_000);
  expect(parseDouble(`0.${many('3')}`)).toBe(1 / 3);
  expect(parseDouble(`${many(' ')}1${many('0')}e-5000000`)).toBe(1);
  expect(parseDouble(`0x1.${many('f')}p0`)).toBe(2);
  expect(parseDouble(`1e${many('9')}`)).toBe(Infinity);
  for (const text of [`${many('1')}x`, `${many(' ')}x`, `0x${many('1')}`, `1${many(' ')}x`]) {
    expect([FP_REGEX.test(text), isDouble(text)]).toEqual([false, false]);
  }
});

test('undefined is null, and other types are refused', () => {
  expect(() => parseDouble(undefined)).toThrow(NullPointerException);
  expect([tryParseDouble(null), tryParseFloat('x'), isDouble(undefined)]).toEqual([undefined, undefined, false]);
  expect(() => parseDouble(1.5)).toThrow(/Expected a String, got 1.5/);
  expect(() => isDouble(1.5)).toThrow(TypeError);
});
