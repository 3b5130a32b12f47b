// All the packages in a stranger's project. Run by `pnpm run installs`, which packs first. It needs git, Chromium, a JDK,
// Maven and the npm registry, and tries the last commit.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf, textOf } from '../docs/pages.js';
import { FOLDERS, LIBRARIES, ROOT } from '../workspace.js';
import { Consumer } from './consumer.js';
import { assertTranslates } from './translation.js';
import { assertUsable, CALLS, tarball } from './usage.js';
import { walkThrough } from './walkthrough.js';

const LINTERS = ['eslint', 'typescript@6', 'typescript-eslint'];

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

    test('java-translate runs in a project without TypeScript', () => assertTranslates(consumer, prefix));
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
    test('each package is a subpath', () => assertUsable(consumer, prefix, Object.keys(CALLS)));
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
