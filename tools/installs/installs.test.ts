// Run by `pnpm run installs`, which packs first. It needs git, Chromium, a JDK, Maven and the npm registry, and
// tries the last commit.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { blocksOf, textOf } from '../docs/pages.js';
import { output } from '../programs.js';
import { FOLDERS, LIBRARIES, manifestIn, PUBLIC_ENTRIES, ROOT } from '../workspace.js';
import { Consumer } from './consumer.js';
import { walkThrough } from './walkthrough.js';

const tarball = (folder) => join(ROOT, 'out', 'tarballs', `java-numerics-${folder}-${manifestIn().version}.tgz`);
const LINTERS = ['eslint', 'typescript@6', 'typescript-eslint'];
const tool = (name) => join(ROOT, 'tools', 'node_modules', '.bin', name);

function withDependencies(folder) {
  const names = Object.keys(manifestIn('packages', folder).dependencies ?? {});
  const own = names.filter((name) => name.startsWith('@java-numerics/')).map((name) => name.split('/')[1]);
  return [...new Set([folder, ...own.flatMap(withDependencies)])];
}

/** A call into each package, and what Java prints for it. */
const CALLS = {
  'java-lang': ['intMultiply(0x12345679, 0x5bd1e995)', '-688687763'],
  'java-math': ['fma(0.1, 10, -1)', '5.551115123125783e-17'],
  'java-double': ['Double.valueOf("0x1.8p1")', '3.0'],
  'java-integer': ['Long.toHexString(-1n)', 'ffffffffffffffff'],
  'java-bignum': ['BigDecimal.valueOf(100)', '100.0'],
  'commons-number-utils': ['createNumber("010")', '8'],
  'java-text': ['format("%.2f", 1.005)', '1.01'],
  'java-util': ['Objects.hashCode("java-numerics")', '2106943057'],
  conformance: ['loadVectors({ filter: "Math.PI" })[0].check().passed', '1'],
  'eslint-plugin': ['configs.recommended.name', 'java-numerics/recommended'],
};

async function expectUsable(consumer, prefix, folder) {
  const [call, expected] = CALLS[folder];
  const specifiers = PUBLIC_ENTRIES.filter((it) => it.folder === folder).map((it) =>
    it.specifier.replace('@java-numerics', prefix),
  );
  const imports = specifiers.map((specifier, index) => `import * as entry${index} from '${specifier}';`).join('\n');
  const requires = specifiers.map((specifier, index) => `const entry${index} = require('${specifier}');`).join('\n');
  expect(await consumer.node('use.mjs', `${imports}\nconsole.log(String(entry0.${call}));`)).toBe(expected);
  expect(await consumer.node('use.cjs', `${requires}\nconsole.log(String(entry0.${call}));`)).toBe(expected);
  await consumer.typeCheck(
    `${imports}\nexport const result = entry0.${call};\n// @ts-expect-error\nexport const typed: symbol = result;`,
  );
}

describe.each(FOLDERS)('the tarball of %s', (folder) => {
  test('passes publint and are-the-types-wrong', async () => {
    expect(await output(tool('publint'), ['--strict', tarball(folder)])).toContain('publint');
    expect(await output(tool('attw'), [tarball(folder)])).toContain('No problems found');
  });

  test('works with only the tarballs that it depends on', async () => {
    const consumer = new Consumer();
    onTestFinished(() => consumer.remove());
    await consumer.install(...withDependencies(folder).map(tarball));
    const files = readdirSync(join(consumer.folder, 'node_modules', '@java-numerics', folder));
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'NOTICE']));
    await expectUsable(consumer, '@java-numerics', folder);
  });
});

test('the tarball of conformance is under 5 MB', () => {
  expect(statSync(tarball('conformance')).size).toBeLessThan(5_000_000);
});

describe.each([
  ['all the tarballs', '@java-numerics', () => FOLDERS.map(tarball)],
  ['a git URL', 'java-numerics', () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`]],
])('installed from %s', (_, prefix, specifiers) => {
  const consumer = new Consumer();
  beforeAll(() => consumer.install(...specifiers()));
  afterAll(() => consumer.remove());

  if (prefix === 'java-numerics') {
    test("the plugin's peers are optional", () => {
      expect(['eslint', 'typescript'].filter((it) => existsSync(join(consumer.folder, 'node_modules', it)))).toEqual(
        [],
      );
    });
  }

  test("the README's steps, and then the tutorial, run as they say", async () => {
    const respelled = [[/(?<=from ')java-numerics/g, prefix]];
    const [steps] = textOf('README.md').split('\n## ');
    // The packages are here already, and the git URL would take minutes to build again.
    const installed = [`git+file:///path/to/java-numerics ${LINTERS.join(' ')}`, LINTERS.join(' ')];
    expect(walkThrough(consumer, steps, [...respelled, installed])).toMatch(/\n1000 passed, 0 failed\n$/);

    const copied = ['billing/* .', `billing/* . && sed -i "s|'java-numerics/|'${prefix}/|" invoice.ts`];
    expect(walkThrough(consumer, textOf('docs/tutorial.md'), [copied])).toMatch(/\n\d{3,} passed, 0 failed\n$/);

    const [{ code }] = blocksOf(textOf('docs/ports.md')).filter(({ language }) => language === 'js');
    const suite = code.replace('@java-numerics', prefix).replace(/'\.\/.*'/, "'./invoice.ts'");
    const options = ['--import', 'tsx', '--test-reporter=tap'];
    expect(await consumer.run(process.execPath, ...options, consumer.write('suite.js', suite))).toMatch(/# pass [1-9]/);
  });

  if (prefix === 'java-numerics') {
    test.each(FOLDERS)('%s is a subpath', (folder) => expectUsable(consumer, prefix, folder));
  }

  test('java-conformance passes, and checks a module', async () => {
    expect(await consumer.run('npx', 'java-conformance', 'run')).toMatch(/\n\d{6} passed, 0 failed\n$/);
    const port = consumer.write('port.mjs', `export { StrictMath } from '${prefix}/java-math';`);
    expect(
      await consumer.run('npx', 'java-conformance', 'run', '--module', port, '--filter', 'StrictMath.sin('),
    ).toMatch(/\d{4} passed, 0 failed/);
  });

  test('what require makes is an instance of what import gives', async () => {
    const code = `
      import { createRequire } from 'node:module';
      import { NumberFormatException } from '${prefix}/java-lang';
      import { Float } from '${prefix}/java-double';
      const { createNumber } = createRequire(import.meta.url)('${prefix}/commons-number-utils');
      try { createNumber('x'); } catch (error) { console.log(error instanceof NumberFormatException, createNumber('1.5') instanceof Float); }`;
    expect(await consumer.node('both.mjs', code)).toBe('true true');
  });

  test('instanceof narrows what createNumber returns', () =>
    consumer.typeCheck(`
      import { createNumber } from '${prefix}/commons-number-utils';
      import { BigDecimal } from '${prefix}/java-bignum';
      import { Double, Float } from '${prefix}/java-double';
      import { Integer, Long } from '${prefix}/java-integer';
      const n = createNumber('1');
      export const size: number = n instanceof Integer || n instanceof Long ? n.intValue()
        : n instanceof Float ? n.compareTo(n) : n instanceof Double ? n.hashCode()
        : n instanceof BigDecimal ? n.scale() : n.bitLength();`));

  test('a Vite page runs in Chromium', async () => {
    const libraries = Object.entries(CALLS).filter(([folder]) => LIBRARIES.includes(folder));
    const imports = libraries.map(([folder], index) => `import * as entry${index} from '${prefix}/${folder}';`);
    const calls = libraries.map(([, [call]], index) => `entry${index}.${call}`);
    const html = await consumer.page(`${imports.join('\n')}\ndocument.title = [${calls.join(', ')}].join(' ');`);
    expect(html).toContain(`<title>${libraries.map(([, [, expected]]) => expected).join(' ')}</title>`);
  });
});
