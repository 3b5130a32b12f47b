import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ArithmeticException, NullPointerException } from '../exceptions/index.js';
import { StringBuilder } from './string-builder.js';

/** Each edit, done to a builder and to a plain string. `at` is an index that the text has, or 0. */
const EDITS = {
  append: (builder, text, _, part) => (builder.append(part), text + part),
  insert: (builder, text, at, part) => (builder.insert(at, part), text.slice(0, at) + part + text.slice(at)),
  replace: (builder, text, at, part) => (
    builder.replace(at, at + 3, part),
    text.slice(0, at) + part + text.slice(at + 3)
  ),
  cut: (builder, text, at) => (builder.setLength(at), text.slice(0, at)),
  pad: (builder, text) => (builder.setLength(text.length + 2), `${text}\0\0`),
  set: (builder, text, at) => text && (builder.setCharAt(at, '#'), `${text.slice(0, at)}#${text.slice(at + 1)}`),
  read: (builder, text, at) => (expect(builder.substring(at)).toBe(text.slice(at)), text),
};

test('any run of edits gives what it gives on a plain string', () => {
  const edit = fc.tuple(fc.constantFrom(...Object.values(EDITS)), fc.nat(), fc.string());
  const check = (edits) => {
    const builder = new StringBuilder();
    const text = edits.reduce((old, [apply, at, part]) => apply(builder, old, at % (old.length || 1), part), '');
    expect([builder.length(), builder.toString()]).toEqual([text.length, text]);
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 60, size: 'max' }), check), { seed: 1, numRuns: 300 });
});

test('a text as long as this would take minutes if an edit copied it', () => {
  const builder = new StringBuilder();
  for (let i = 0; i < 300_000; i++) {
    builder.append('ab,').setLength(builder.length() - 1);
    builder.setCharAt(i, builder.charAt(2 * i + 1));
  }
  expect(builder.toString() === 'b'.repeat(300_000) + 'ab'.repeat(150_000)).toBe(true);
});

test('a bare number must be boxed, and undefined is null', () => {
  const builder = new StringBuilder('a');
  expect(() => builder.append(1)).toThrow(/box it/);
  expect(() => builder.insert(0, 1.5)).toThrow(TypeError);
  expect(`${builder.append(undefined).append(5n)}`).toBe('anull5');
  expect(() => new StringBuilder(undefined)).toThrow(NullPointerException);
});

test('a builder takes itself', () => {
  const builder = new StringBuilder('ab');
  expect(builder.append(builder).insert(1, builder, 1, 3).toString()).toBe('ababab');
});

test('a length that no engine could hold is refused, and changes nothing', () => {
  const builder = new StringBuilder(0x7fffffff).append('ab');
  expect(() => builder.setLength(0x7fffffff)).toThrow(/limit of 536,870,888/);
  expect(() => builder.repeat('x', 536_870_887)).toThrow(ArithmeticException);
  expect(() => builder.insert(1, 'x'.repeat(536_870_887))).toThrow(ArithmeticException);
  expect(builder.toString()).toBe('ab');
});
