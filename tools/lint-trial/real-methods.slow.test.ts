import { spawnSync } from 'node:child_process';
import { afterAll, describe, expect, test } from 'vitest';
import { COMMAND } from '../../packages/conformance/test/scratch-folder.js';
import { jdkFrom } from '../../packages/internal-jdk/test/jdk.js';
import { Project } from './project.js';
import { paste, REAL_CLASSES } from './real-methods.js';

const jdk = jdkFrom(25);
const project = new Project();
afterAll(() => project.remove());
for (const name of REAL_CLASSES) paste(project, name);

describe.each(REAL_CLASSES)('%s', (name) => {
  test('is strict TypeScript after --fix', async () => {
    expect(await project.fix(`${name}.ts`)).toEqual([]);
    expect(project.typeErrors([`${name}.ts`])).toEqual([]);
    await expect(project.read(`${name}.ts`)).toMatchFileSnapshot(`real-methods/${name}.fixed.txt`);
  });

  test.skipIf(!jdk)('then has a clean diff', () => {
    const port = ['--source', `${name}.java`, '--class', name, '--module', `${name}.ts`];
    const args = [COMMAND, 'diff', ...port, '--seed', '1', '--fail-skipped', '--jdk', jdk.home];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project.folder, encoding: 'utf8' });
    expect(status, stdout + stderr).toBe(0);
  });
});
