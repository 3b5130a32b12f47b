import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, onTestFinished, test } from 'vitest';
import { Project } from '../../lint-trial/project.js';

test('the benchmark times what `--fix` writes today', async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  project.write('fixed.ts', readFileSync(join(import.meta.dirname, 'pasted.txt'), 'utf8'));
  expect(await project.fix('fixed.ts')).toEqual([]);
  const filepath = join(import.meta.dirname, 'fixed.ts');
  const formatted = await format(project.read('fixed.ts'), { ...(await resolveConfig(filepath)), filepath });
  await expect(formatted).toMatchFileSnapshot(filepath);
});
