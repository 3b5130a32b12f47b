import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORMS, writeForms } from '../../../test/declaring/forms.js';
import { scratchFolder } from '../../../test/scratch-folder.js';
import { loadVectors } from '../../index.js';

const { path } = scratchFolder();
writeForms(path);
const port = await import(join(path, 'index.ts'));
const suites = loadVectors({ paths: [join(path, 'forms.tsv')] });

test.each(FORMS)("in the user's own process, $source gets its form of $types", ({ name }) => {
  const suite = suites.find(({ operation }) => new RegExp(`^${name}\\b`).test(operation));
  expect(suite.check(port)).toEqual({ passed: 1, skipped: 0, differences: [] });
});
