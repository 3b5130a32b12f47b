// Each package by itself. Run by `pnpm run installs`, which packs first. It needs the npm registry.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { output } from '../programs.js';
import { FOLDERS, manifestIn, PUBLIC_FOLDERS, ROOT } from '../workspace.js';
import { Consumer } from './consumer.js';
import { assertTranslates } from './translation.js';
import { assertUsable, tarball } from './usage.js';

const tool = (name) => join(ROOT, 'tools', 'node_modules', '.bin', name);

/** What else the project has. TypeScript 7 lacks the compiler's API. */
const BESIDE = {
  // Users get this package with the plugin, whose typescript-eslint keeps out TypeScript 7.
  'internal-arithmetic': ['typescript@6'],
  translator: ['typescript@7'],
};

function withDependencies(folder) {
  const names = Object.keys(manifestIn('packages', folder).dependencies ?? {});
  const own = names.filter((name) => name.startsWith('@java-numerics/')).map((name) => name.split('/')[1]);
  return [...new Set([folder, ...own.flatMap(withDependencies)])];
}

describe.each(FOLDERS)('the tarball of %s', (folder) => {
  test('passes publint and are-the-types-wrong', async () => {
    expect(await output(tool('publint'), ['--strict', tarball(folder)])).toContain('publint');
    if (folder === 'translator') return; // a command, with nothing to import
    expect(await output(tool('attw'), [tarball(folder)])).toContain('No problems found');
  });

  test('works with only the tarballs that it depends on', async () => {
    const consumer = new Consumer();
    onTestFinished(() => consumer.remove());
    await consumer.install(...withDependencies(folder).map(tarball), ...(BESIDE[folder] ?? []));
    const files = readdirSync(join(consumer.folder, 'node_modules', '@java-numerics', folder));
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'NOTICE']));
    if (folder === 'translator') return assertTranslates(consumer, '@java-numerics');
    if (PUBLIC_FOLDERS.includes(folder)) return assertUsable(consumer, '@java-numerics', [folder]);
    const code = `console.log(Object.keys(await import('@java-numerics/${folder}')).length);`;
    expect(Number(await consumer.node('use.mjs', code))).toBeGreaterThan(0);
  });
});

test('the tarball of conformance is under 5 MB', () => {
  expect(statSync(tarball('conformance')).size).toBeLessThan(5_000_000);
});
