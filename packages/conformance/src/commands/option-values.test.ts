import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/scratch-folder.js';
import { languageTag, share } from './option-values.js';

const { cli } = scratchFolder();

test('a share is a percentage or a fraction', () => {
  expect(['90%', '90', '0.9', '1', '1%', '0'].map(share)).toEqual([0.9, 0.9, 0.9, 1, 0.01, 0]);
  for (const text of ['101', '-1', '', 'most']) expect(() => share(text)).toThrow('Expected a share');
});

test('a locale is spelt either way', () => {
  expect(['de_DE', 'de-de'].map(languageTag)).toEqual(['de-DE', 'de-DE']);
  expect(() => languageTag('de DE')).toThrow('language tag');
});

test("record's help says what is required", () => {
  const help = cli('record', '--help').stdout.replace(/\s+/g, ' ');
  expect(help).toMatch(/--out <folder> [^-]*\(required\).*--filter <text>.*--class <name> [^-]*\(required/);
});
