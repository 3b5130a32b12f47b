import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { declarationsOf } from './libraries.js';

test.each(['java-lang', 'java-lang/string', 'commons-number-utils/lang2/math'])('%s has declarations', (entry) => {
  expect(declarationsOf(entry)).toMatch(/\.d\.ts$/);
  expect(existsSync(declarationsOf(entry))).toBe(true);
});

test('an unknown entry is named', () => {
  expect(() => declarationsOf('java-lang/absent')).toThrow('./absent');
});
