import { expect, test } from 'vitest';
import { FOLDERS, LIBRARIES, manifestIn, PUBLIC_ENTRIES } from '../workspace.js';
import { derivedRootManifest } from './root-manifest.js';

const LAYERS = [
  'java-lang',
  'java-math',
  'java-double',
  'java-integer',
  'java-bignum',
  'commons-number-utils',
  'java-text',
  'java-util',
  'java-bytes',
  'internal-jdk',
  'internal-explorer',
  'internal-arithmetic',
  'conformance',
  'eslint-plugin',
  'translator',
];

test('every package and the root have one version', () => {
  const versions = FOLDERS.map((folder) => manifestIn('packages', folder).version);
  expect(new Set(versions)).toEqual(new Set([manifestIn().version]));
});

test("the root's manifest follows from the packages'; `pnpm run sync-root` rewrites it", () => {
  expect(manifestIn()).toEqual(derivedRootManifest());
});

test('the root exports every public entry', () => {
  const subpaths = PUBLIC_ENTRIES.map(({ specifier }) => specifier.replace('@java-numerics', '.'));
  expect(Object.keys(manifestIn().exports).sort()).toEqual([...subpaths, './package.json'].sort());
});

test.each(FOLDERS)('%s depends only on the packages below it', (folder) => {
  expect(LAYERS).toContain(folder);
  const allowed = LAYERS.slice(0, LAYERS.indexOf(folder)).map((lower) => `@java-numerics/${lower}`);
  const needed = Object.keys(manifestIn('packages', folder).dependencies ?? {});
  // The tools may stand on other projects' packages too, and the libraries may not.
  const checked = LIBRARIES.includes(folder) ? needed : needed.filter((name) => name.startsWith('@java-numerics/'));
  expect(allowed).toEqual(expect.arrayContaining(checked));
});
