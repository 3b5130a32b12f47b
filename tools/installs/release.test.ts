// Rehearses a release on a copy of the checkout: version it, publish it to a registry on loopback, install from there.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { output } from '../programs.js';
import { FOLDERS, manifestIn, ROOT } from '../workspace.js';
import { Consumer } from './consumer.js';
import { startRegistry } from './registry.js';

const copy = new Consumer();
const read = (...path) => readFileSync(join(copy.folder, ...path), 'utf8');
afterAll(() => copy.remove());

beforeAll(async () => {
  const tracked = (await output('git', ['ls-files', '-z'], ROOT)).split('\0').filter(Boolean);
  for (const path of tracked) cpSync(join(ROOT, path), join(copy.folder, path));
  copy.write('.changeset/trial.md', "---\n'@java-numerics/java-math': patch\n---\n\nA trial.\n");
  // A history of its own: in a clone of a shallow clone, changesets fetches for ever to find a changeset's commit.
  await copy.run('git', 'init', '--quiet', '--initial-branch', 'main');
  await copy.run('git', 'add', '.');
  await copy.run('git', '-c', 'user.name=trial', '-c', 'user.email=trial@localhost', 'commit', '-qm', 'Trial');
  await copy.run('pnpm', 'install', '--frozen-lockfile', '--ignore-scripts');
  // The checkout's builds spare the copy its own.
  const cache = join('.turbo', 'cache');
  if (existsSync(join(ROOT, cache))) cpSync(join(ROOT, cache), join(copy.folder, cache), { recursive: true });
});

test('a build from the cache leaves no stale file to ship', async () => {
  await copy.run('pnpm', 'run', 'build');
  const dist = join(copy.folder, 'packages', 'java-lang', 'dist');
  const built = readdirSync(dist);
  writeFileSync(join(dist, 'stale.js'), '');
  expect(await copy.run('pnpm', 'run', 'build')).toContain('FULL TURBO');
  expect(readdirSync(dist)).toEqual(built);
});

test('a published package installs by name, with only what it stands on', async () => {
  const registry = await startRegistry();
  const consumer = new Consumer();
  onTestFinished(async () => {
    consumer.remove();
    await registry.stop();
  });
  copy.write('.npmrc', registry.npmrc);
  consumer.write('.npmrc', registry.npmrc);

  // Changesets reads the registry from the environment, and not from `.npmrc`.
  const toRegistry = `npm_config_registry=${registry.url}`;
  const printed = await copy.run('env', toRegistry, 'node_modules/.bin/changeset', 'publish');
  for (const folder of FOLDERS) expect(printed).toContain(`New tag:  @java-numerics/${folder}@${manifestIn().version}`);

  await consumer.install('@java-numerics/java-double');
  const { packages } = JSON.parse(readFileSync(join(consumer.folder, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages)).toEqual([
    '',
    'node_modules/@java-numerics/java-double',
    'node_modules/@java-numerics/java-lang',
  ]);
  const code = "import { Double } from '@java-numerics/java-double';\nconsole.log(Double.toString(1e7));";
  expect(await consumer.node('use.mjs', code)).toBe('1.0E7');
});

test('`release` moves every package to one version, and the root follows', async () => {
  await copy.run('pnpm', 'run', 'release');
  const { version } = JSON.parse(read('package.json'));
  expect(version).not.toBe(manifestIn().version);
  for (const folder of FOLDERS) {
    expect(JSON.parse(read('packages', folder, 'package.json')).version).toBe(version);
    expect(read('packages', folder, 'CHANGELOG.md')).toContain(`## ${version}`);
  }
});
