import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { CLASSES } from '../../packages/conformance/src/catalog/classes.js';
import { readSuites } from '../../packages/conformance/src/format/files.js';
import { parseOperation } from '../../packages/conformance/src/format/operation.js';
import { ROOT } from '../workspace.js';

test('the coverage table is that of the vectors; `pnpm run snapshots` rewrites it', async () => {
  const suites = readSuites([]);
  const members = readFileSync(join(ROOT, 'packages/conformance/vectors/members.txt'), 'utf8')
    .trim()
    .split('\n')
    .map(parseOperation);
  const rows = CLASSES.map(({ name }) => {
    const own = suites.filter(({ operation }) => operation.className === name);
    const all = members.filter(({ className }) => className === name).length;
    const covered = own.filter(({ operation }) => !operation.release).length;
    return `| \`${name}\` | ${covered} of ${all} | ${own.flatMap(({ cases }) => cases).length.toLocaleString('en')} |`;
  });
  const table = ['| Class | Public members with vectors | Cases |', '| --- | ---: | ---: |', ...rows].join('\n');

  const page = join(ROOT, 'docs', 'compatibility.md');
  const text = readFileSync(page, 'utf8').replace(/(<!-- Generated.*-->)[^]*(<!-- End)/, `$1\n\n${table}\n\n$2`);
  expect(text).toContain(table);
  await expect(await format(text, { ...(await resolveConfig(page)), filepath: page })).toMatchFileSnapshot(page);
});
