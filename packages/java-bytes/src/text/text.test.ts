import { createRequire } from 'node:module';
import { NullPointerException, UnsupportedOperationException } from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { decodeUtf8 } from './decoders.js';
import { getBytes } from './get-bytes.js';
import { newString } from './new-string.js';
import { TextCounter } from './sinks.js';
import { StandardCharsets } from './standard-charsets.js';

/** Longer than several of the pieces that a text is built from, with pairs across their ends. */
const LONG_TEXT = 'a\u00e9\u4e2d\u{1f600}'.repeat(5000);

test.each([
  ['UTF_8', 'utf8', LONG_TEXT],
  ['UTF_16LE', 'utf16le', LONG_TEXT],
  ['ISO_8859_1', 'latin1', 'a\u0080\u00ff'.repeat(5000)],
])("for a long, well-formed text, %s agrees with Node's Buffer", (constant, encoding, text) => {
  const bytes = Buffer.from(text, encoding);
  expect(bytes.equals(Buffer.from(getBytes(text, StandardCharsets[constant])))).toBe(true);
  expect(newString(bytes, StandardCharsets[constant])).toBe(text);
});

test('counting gives the length of the text', () => {
  const counter = new TextCounter();
  decodeUtf8(new Int8Array(Buffer.from(LONG_TEXT)), counter);
  expect(counter.length).toBe(LONG_TEXT.length);
});

test('bytes may be signed or unsigned, in any kind of array', () => {
  for (const bytes of [[0xc3, 0xa9], [-61, -87], Uint8Array.of(0, 0xc3, 0xa9).subarray(1)]) {
    expect(newString(bytes)).toBe('\u00e9');
  }
  expect(newString(Uint8Array.of(9, 0, 0x41).subarray(1), StandardCharsets.UTF_16)).toBe('A');
});

test('a charset that is missing or not ported is never taken for UTF-8', () => {
  expect(() => getBytes('a', undefined)).toThrow(NullPointerException);
  expect(() => newString([], 0, 0, undefined)).toThrow(NullPointerException);
  expect(() => getBytes('a', {})).toThrow(TypeError);
  for (const name of ['windows-1252', 'toString', '', 'utf-8 ']) {
    expect(() => getBytes('a', name)).toThrow(UnsupportedOperationException);
  }
});

test('a text or bytes of the wrong type are refused', () => {
  expect(() => getBytes(5)).toThrow(TypeError);
  expect(() => newString('a')).toThrow(TypeError);
  expect(() => newString(Uint16Array.of(65))).toThrow(TypeError);
  expect(() => newString([65], 0)).toThrow(TypeError);
});

test('a text that is too long is refused before it is built', () => {
  expect(() => newString(new Int8Array(600_000_000), StandardCharsets.ISO_8859_1)).toThrow(
    'the limit of 536,870,888 characters',
  );
});

test('a charset from another copy of the package serves', () => {
  const { UTF_16LE } = createRequire(import.meta.url)('../../dist/index.cjs').StandardCharsets;
  expect([StandardCharsets.UTF_16LE.equals(UTF_16LE), getBytes('A', UTF_16LE)]).toEqual([true, Int8Array.of(65, 0)]);
});
