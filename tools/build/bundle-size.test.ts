import { expect, test } from 'vitest';
import { bundle } from '../bench/bundle.js';

test.each([
  ['min', 'java-math', 500],
  ['parseDouble', 'java-double', 3000],
  ['toInt', 'commons-number-utils', 2000],
  ['format', 'java-text', 9000],
  ['DecimalFormat, NumberFormat, DecimalFormatSymbols, Locale, ParsePosition, Currency', 'java-text', 50_000],
  ['isWhitespace', 'java-lang', 1000],
  ['isLetter', 'java-lang', 5500],
  ['charAt, substring, trim', 'java-lang/string', 1500],
  ['StringBuilder', 'java-lang/string', 4000],
  ['Random', 'java-util', 4000],
  ['ByteBuffer', 'java-bytes', 5000],
  ['CRC32', 'java-bytes', 2500],
])('%s from %s, minified and gzipped, is at most %i bytes', (name, folder, limit) => {
  expect(bundle(name, folder).bytes).toBeLessThanOrEqual(limit);
});

test('min pulls in nothing else of java-math', () => {
  expect(bundle('min', 'java-math').files.filter((file) => file.includes('java-math'))).toEqual([
    expect.stringContaining('min-max'),
  ]);
});

test("StrictMath's functions pull in no table of Math's", () => {
  expect(bundle('exp, log, pow', 'java-math/strict').files.join()).not.toMatch(/tables|rounded/);
});

test('format pulls in no locale table, and Locale no currency table', () => {
  const tablesOf = (name) =>
    bundle(name, 'java-text')
      .files.join()
      .match(/(?<=java-text\/dist\/tables\/)\w+/g) ?? [];
  expect(tablesOf('format')).toEqual([]);
  expect(tablesOf('format, Locale')).toEqual(['locales']);
});

test.each([
  ['digit, isDigit, isWhitespace, index, System', 'java-lang', []],
  ['isLetter', 'java-lang', ['categories']],
  ['toUpperCase', 'java-lang', ['case-mappings']],
  ['StringBuilder, strip, compareTo', 'java-lang/string', []],
  ['equalsIgnoreCase', 'java-lang/string', ['case-mappings']],
])('%s from %s pulls in only these tables of Unicode: %j', (names, entry, tables) => {
  expect(bundle(names, entry).files.flatMap((file) => /(?<=character\/tables\/)[\w-]+/.exec(file) ?? [])).toEqual(
    tables,
  );
});
