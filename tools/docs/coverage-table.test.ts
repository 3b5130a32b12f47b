import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseOperation } from '@java-numerics/internal-jdk/calls';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { CLASSES, mirroredClass, readSuites } from '../../packages/conformance/for-tools.js';
import { folderOf } from '../vectors/folders.js';
import { ROOT } from '../workspace.js';

test('the coverage table is that of the vectors; `pnpm run snapshots` rewrites it', async () => {
  const suites = readSuites([]);
  const members = readFileSync(join(ROOT, 'packages/conformance/vectors/members.txt'), 'utf8')
    .trim()
    .split('\n')
    .map(parseOperation);
  const rows = CLASSES.map((mirrored) => {
    const own = suites.filter(({ operation }) => mirroredClass(operation) === mirrored);
    const all = members.filter((member) => mirroredClass(member) === mirrored).length;
    const covered = own.filter(({ operation }) => operation.release === mirrored.release).length;
    // The list of members holds only the mirrored part of such a class, so it is not Java's count.
    const share = mirrored.only ? `${covered}, mirrored in part` : `${covered} of ${all}`;
    return `| \`${folderOf(mirrored)}\` | ${share} | ${own.flatMap(({ cases }) => cases).length.toLocaleString('en')} |`;
  });
  const table = ['| Class | Public members with vectors | Cases |', '| --- | ---: | ---: |', ...rows].join('\n');

  const page = join(ROOT, 'docs', 'compatibility.md');
  const text = readFileSync(page, 'utf8').replace(/(<!-- Generated.*-->)[^]*(<!-- End)/, `$1\n\n${table}\n\n$2`);
  expect(text).toContain(table);
  await expect(await format(text, { ...(await resolveConfig(page)), filepath: page })).toMatchFileSnapshot(page);
});
