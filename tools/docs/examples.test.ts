// Runs the examples in the docs. A line that ends in `// => value` or `// throws Name: message` is an assertion.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { parseVectorFile } from '../../packages/conformance/src/format/vector-file.js';
import { jdkFrom } from '../../packages/conformance/test/jdk.js';
import { COMMAND } from '../../packages/conformance/test/scratch-folder.js';
import { FOLDERS, modulesOf, PUBLIC_ENTRIES, ROOT, sourceOf } from '../workspace.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...FOLDERS.map((folder) => `packages/${folder}/README.md`),
];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

const folder = mkdtempSync(join(tmpdir(), 'java-numerics-docs-'));
symlinkSync(join(ROOT, 'tools', 'node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

function expectNodeToPass(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
}

const examples = PAGES.flatMap((page) =>
  blocks(page, 'ts').map((code, index) => [
    `${page}, example ${index + 1}`,
    code.replaceAll("'java-numerics/", "'@java-numerics/"),
  ]),
);

test.each(examples)('%s', (_, code) => {
  const asserting = code
    .replace(/^(\S.*(?:\n {2}.*)*); \/\/ => (.*)$/gm, 'assert.deepStrictEqual($1, $2);')
    .replace(
      /^(.*); \/\/ throws (\w+): (.*)$/gm,
      (_, call, name, message) => `assert.throws(() => ${call}, ${JSON.stringify({ name, message })});`,
    );
  expect(asserting).toContain('assert.');
  expect(asserting).not.toMatch(/\/\/ (=>|throws)/);
  expectNodeToPass(
    write('example.mjs', transformSync(`import assert from 'node:assert';\n${asserting}`, { loader: 'ts' }).code),
  );
});

test('the examples are strict TypeScript', () => {
  const files = examples.map(([, code], index) => write(`example${index}.mts`, code));
  expectNodeToPass(
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'node16',
    ...files,
  );
});

test('each @example in a doc comment gives what its comment starts with', async () => {
  let found = 0;
  for (const module of FOLDERS.filter((name) => name !== 'conformance').flatMap(modulesOf)) {
    for (const [, call, comment] of readFileSync(sourceOf(module), 'utf8').matchAll(/@example (.*) \/\/ (.*)/g)) {
      // The package's own entries come last, and a further entry only for the files named after it.
      const entries = PUBLIC_ENTRIES.filter((it) => it.module === 'index' || module.module.startsWith(it.module));
      const ordered = [
        ...entries.filter((it) => it.folder !== module.folder),
        ...entries.filter((it) => it.folder === module.folder),
      ];
      const scope = Object.assign({}, ...(await Promise.all(ordered.map(({ specifier }) => import(specifier)))));
      const run = () => new Function(...Object.keys(scope), `return ${call}`)(...Object.values(scope));
      const [expected] = comment.split(', ');
      if (expected === 'throws') expect(run, call).toThrow(scope.RuntimeException);
      else expect(String(run()), call).toBe(expected.replace(/^'|'$|n$/g, ''));
      found++;
    }
  }
  expect(found).toBeGreaterThan(15);
});

test('the sample vector file reads', () => {
  expect(parseVectorFile(blocks('docs/formats.md', 'tsv')[0], 'sample')[0].cases).toHaveLength(2);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) =>
    join(ROOT, dirname(page), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

describe.skipIf(!jdkFrom(17) || process.platform === 'win32')('the worked example', () => {
  test('runs as its page says', () => {
    cpSync(join(ROOT, 'packages/conformance/examples/shop'), folder, { recursive: true });
    mkdirSync(join(folder, 'bin'));
    symlinkSync(COMMAND, join(folder, 'bin', 'java-conformance'));
    const env = {
      ...process.env,
      PATH: [join(folder, 'bin'), join(jdkFrom(17).home, 'bin'), process.env.PATH].join(delimiter),
    };
    let printed = '';
    for (const line of blocks('docs/conformance.md', 'sh').join('').trim().split('\n')) {
      const { status, stdout, stderr } = spawnSync('sh', ['-c', line], { cwd: folder, env, encoding: 'utf8' });
      expect(status, line + stderr).toBe(line.endsWith('# exits with 1') ? 1 : 0);
      printed += stdout;
    }
    expect(printed).toContain(blocks('docs/conformance.md', 'text')[0]);
    const suite = write('suite.mjs', blocks('docs/conformance.md', 'js')[0]);
    expect(execFileSync(process.execPath, ['--test-reporter=tap', suite], { cwd: folder, encoding: 'utf8' })).toContain(
      '# pass 3',
    );
  });
});
