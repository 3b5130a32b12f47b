import { expect, test } from 'vitest';
import { engineValue } from './by-engine.js';
import { isDouble, parseFloat, tryParseDouble, tryParseFloat } from './parse.js';

test('what only Number() takes is malformed at a length that goes to it', () => {
  const blanks = [...'\u00a0\u1680\u2003\u2028\u3000\ufeff'].flatMap((it) => [`${it}123456.789`, `123456.789${it}`]);
  for (const text of [
    ...blanks,
    '0x12345678',
    '0X1234567e1',
    '0o12345677',
    '0b10101010',
    '0B10101010',
    ' '.repeat(9),
  ]) {
    expect(Number(text)).not.toBeNaN();
    expect([isDouble(text), tryParseDouble(text), tryParseFloat(text)], text).toEqual([false, undefined, undefined]);
  }
});

test('it answers for up to 20 digits, which is all that ECMAScript rounds exactly', () => {
  const digits = '1'.repeat(20);
  const sure = [
    digits,
    `${digits}e5`,
    `${digits}E-200`,
    '+1234567.',
    '.12345678',
    '0.1234567',
    '-1.2345678901234567E-308',
  ];
  expect(sure.map(engineValue)).toEqual(sure.map(Number));
  const unsure = [`${digits}1`, `${digits}1e5`, `${digits}1e-20`, `${digits}1e-200`, `0.${digits}111`];
  expect(unsure.map(engineValue)).toEqual(unsure.map(() => NaN));
});

test('a float is not rounded twice', () => {
  // Each is a double on the tie between two floats, which the text is just beside.
  expect(['16777217.000000001', '16777218.999999999'].map(parseFloat)).toEqual([16777218, 16777218]);
});
