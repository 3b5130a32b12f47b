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
