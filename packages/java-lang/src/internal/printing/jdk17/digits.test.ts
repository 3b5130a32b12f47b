import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { doubleFromWords, floatFromBits } from '../../floating-point/bits.js';
import { DOUBLE, FLOAT } from '../../floating-point/rounding.js';
import { jdk17DoubleDigits, jdk17FloatDigits } from './digits.js';
import { digitString, freeFormatDigits } from './free-format.js';

function checkDouble(value) {
  expect(jdk17DoubleDigits(value), String(value)).toEqual(freeFormatDigits(value, DOUBLE));
}

function checkFloat(value) {
  const { digits, exponent } = jdk17FloatDigits(value);
  expect(digitString(String(digits), exponent), String(value)).toEqual(freeFormatDigits(value, FLOAT));
}

const fractions = (bits, count) => [0, 2 ** bits - 1, ...fc.sample(fc.nat(2 ** bits - 1), { seed: 1, numRuns: count })];

test('the fast paths agree with the exact one in every binade of floats', () => {
  for (const fraction of fractions(23, 20)) {
    for (let biased = 1; biased < 255; biased++) checkFloat(floatFromBits((biased << 23) | fraction));
  }
  for (let bits = 1; bits < 600; bits++) checkFloat(floatFromBits(bits));
  for (let bit = 0; bit < 23; bit++) checkFloat(floatFromBits(1 << bit));
});

test('and in the binades of doubles where a word can hold the scaled values', () => {
  for (const fraction of fractions(20, 20)) {
    for (let twos = -20; twos < 95; twos++) {
      checkDouble(doubleFromWords(((twos + 1023) << 20) | fraction, Math.imul(fraction, 0x9e3779b9)));
    }
  }
});

test('and on short decimals, those just below a power of ten included', () => {
  for (const digits of [1, 2, 5, 125, 1005, 95, 96, 9664, 999, 1999999999, 2000000001]) {
    for (let exponent = -28; exponent <= 28; exponent++) {
      checkDouble(Number(`${digits}e${exponent}`));
      checkFloat(Math.fround(Number(`${digits}e${exponent}`)));
    }
  }
});

test('everyday values need no bigint', () => {
  const printAll = () => {
    for (const value of [0.5, 19.99, 19.99 * 1.0725, 2 ** 40, 1.5e-9]) jdk17DoubleDigits(value);
    for (const value of [19.99, 2 ** 40, 1.5e-9, 1e-40, 1.5e30]) jdk17FloatDigits(Math.fround(value));
  };
  printAll(); // fills the table of powers
  const conversion = vi.spyOn(globalThis, 'BigInt');
  onTestFinished(() => conversion.mockRestore());
  printAll();
  expect(conversion.mock.calls).toEqual([]);
});
