// What the command takes from the project and the machine around it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../internal-jdk/test/scratch-folder.js';
import { preferredJdk } from './choose-jdk.js';
import { Formatter } from './formatter.js';
import { dependenciesAround, packagesOf, prefixFor } from './project.js';
import { parseReplacements } from './replacements.js';

const { path } = scratchFolder();
let projects = 0;

function projectWith(files) {
  const root = join(path, String(projects++));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return { root, out: join(root, 'src', 'ported') };
}

test.each([
  [[17, 26, 25], 25],
  [[17, 26, 21], 26],
])('of the JDKs %j, %i is chosen', (features, chosen) => {
  expect(preferredJdk(features.map((feature) => ({ feature }))).feature).toBe(chosen);
});

test.each([
  [[], false, '@java-numerics/'],
  [['java-numerics'], false, 'java-numerics/'],
  [['@java-numerics/conformance'], true, 'java-numerics/'],
  [['@java-numerics/java-lang'], true, '@java-numerics/'],
])('with the dependencies %j, and run from the all-in-one: %s, the prefix is %s', (names, isAllInOne, prefix) => {
  expect(prefixFor(names, isAllInOne)).toBe(prefix);
});

test('the nearest manifest says which packages are missing', () => {
  const { out } = projectWith({ 'package.json': '\ufeff{ "devDependencies": { "@java-numerics/java-lang": "1" } }' });
  const specifiers = ['@java-numerics/java-math', '@java-numerics/java-lang/string'];
  expect(packagesOf(specifiers, dependenciesAround(out)).missing).toEqual(['@java-numerics/java-math']);
  expect(() => dependenciesAround(projectWith({ 'package.json': '{' }).out)).toThrow(/cannot read .*package\.json/);
});

describe('--replace', () => {
  const { root, out } = projectWith({ 'src/money.ts': '', 'src/ported/own.mts': '' });

  test.each([
    ['src/money.ts', '../money.js'],
    ['src/money.js', '../money.js'],
    ['src/money', '../money.js'],
    ['src/ported/own.mts', './own.mjs'],
  ])('respells %s as %s', (file, specifier) => {
    expect(parseReplacements([`shop.Money=${join(root, file)}`], out).get('shop.Money')).toBe(specifier);
  });

  test.each(['decimal.js', '@shop/money', '#money'])('passes %s through', (specifier) => {
    expect(parseReplacements([`Money=${specifier}`], out).get('Money')).toBe(specifier);
  });

  test.each([
    [['Money'], 'CLASS=MODULE'],
    [['Money=./absent.js'], 'no such'],
    [['Money=src/absent.ts'], 'no such'],
    [['Money=a', 'Money=b'], 'two modules'],
  ])('refuses %j', (values, message) => {
    expect(() => parseReplacements(values, out)).toThrow(message);
  });
});

describe('Prettier', () => {
  const SOURCE = 'class A { b = "c" }';
  const load = (files) => Formatter.load(projectWith(files).out);

  test.each([
    [{}, "  b = 'c';"],
    [{ '.editorconfig': '[*.py]\nindent_size = 4' }, "  b = 'c';"],
    [{ '.editorconfig': '[*]\nindent_style = tab' }, '\tb = "c";'],
    [{ '.prettierrc': '{}' }, '  b = "c";'],
    [{ '.prettierrc': '{ "requirePragma": true }' }, '  b = "c";'],
    [{ 'package.json': '{ "prettier": { "semi": false } }' }, '  b = "c"'],
    [{ '.prettierrc': '{ "overrides": [{ "files": "a.ts", "options": { "tabWidth": 3 } }] }' }, '   b = "c";'],
  ])('follows %j', async (files, line) => {
    expect(await (await load(files)).format('a.ts', SOURCE)).toBe(`class A {\n${line}\n}\n`);
  });

  test('goes on without a plugin that is missing, and says so', async () => {
    const formatter = await load({ '.prettierrc': '{ "plugins": ["prettier-plugin-absent"], "semi": false }' });
    expect(await formatter.format('a.ts', SOURCE)).not.toContain(';');
    expect(formatter.notes).toEqual([expect.stringContaining('prettier-plugin-absent')]);
  });

  test.each(['{ "semi": ', '{ "tabWidth": "wide" }'])('refuses the settings %s', async (text) => {
    await expect(load({ '.prettierrc': text })).rejects.toThrow(/cannot use the settings in .*\.prettierrc/);
  });
});
