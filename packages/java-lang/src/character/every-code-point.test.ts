import { expect, test } from 'vitest';
import { Character } from './character.js';

// Each hash is what JDK 25 gives for `int h = 0; for (int c = 0; c < 0x30000; c++) h = 31 * h + answer(c);`. No later
// plane has a character with a value.
test.each([
  ['digit(c, 36)', (code) => Character.digit(code, 36), -719056994],
  ['isDigit(c) ? 1 : 0', (code) => Number(Character.isDigit(code)), -1384156608],
  ['getNumericValue(c)', Character.getNumericValue, 1813660404],
])("%s is the JVM's for every code point", (_, answer, expected) => {
  let hash = 0;
  for (let code = 0; code < 0x30000; code++) hash = (Math.imul(31, hash) + answer(code)) | 0;
  expect(hash).toBe(expected);
});

const codeOf = (answer) => (typeof answer === 'string' ? answer.charCodeAt(0) : Number(answer));

// The same hash from JDK 25, of all 0x110000 code points, with 1 for true.
test.each([
  ['charCount', 605028352],
  ['getType', 1092817544],
  ['highSurrogate', -1132986368],
  ['isAlphabetic', -2143767729],
  ['isBmpCodePoint', -502267904],
  ['isDefined', -584219651],
  ['isISOControl', 2004980737],
  ['isIdentifierIgnorable', -1721112412],
  ['isIdeographic', -933011459],
  ['isJavaIdentifierPart', -1048396265],
  ['isJavaIdentifierStart', 972426931],
  ['isLetter', 783604944],
  ['isLetterOrDigit', -332116208],
  ['isLowerCase', -1825249547],
  ['isSpaceChar', 1298387165],
  ['isSupplementaryCodePoint', 553648128],
  ['isTitleCase', -1103227043],
  ['isUnicodeIdentifierPart', -1958294954],
  ['isUnicodeIdentifierStart', -45644500],
  ['isUpperCase', 762337748],
  ['isValidCodePoint', 51380224],
  ['isWhitespace', -2074775619],
  ['lowSurrogate', 1325957120],
  ['toLowerCase', -2044286775],
  ['toTitleCase', 19158290],
  ['toUpperCase', -268195886],
])("%s is the JVM's for every code point", (name, expected) => {
  const answer = Character[name];
  let hash = 0;
  for (let code = 0; code <= 0x10ffff; code++) hash = (Math.imul(31, hash) + codeOf(answer(code))) | 0;
  expect(hash).toBe(expected);
});
