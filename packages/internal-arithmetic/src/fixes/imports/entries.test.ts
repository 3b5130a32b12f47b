import { expect, test } from 'vitest';
import { ENTRY_OF, TYPE_NAMES } from './entries.js';

const ENTRIES = [
  'java-lang',
  'java-lang/string',
  'java-math',
  'java-double',
  'java-integer',
  'java-bignum',
  'java-text',
  'java-util',
  'java-bytes',
];

test.each(ENTRIES)('a fix can import every class of %s, and nothing that it lacks', async (entry) => {
  const exported = await import(`@java-numerics/${entry}`);
  const isClass = (name) => /^[A-Z]/.test(name) && !/_|^IEEE/.test(name) && typeof exported[name] !== 'number';
  const known = [...ENTRY_OF.keys()].filter((name) => ENTRY_OF.get(name) === entry && !TYPE_NAMES.has(name));
  expect(known).toEqual(expect.arrayContaining(Object.keys(exported).filter(isClass)));
  expect(Object.keys(exported)).toEqual(expect.arrayContaining(known));
});
