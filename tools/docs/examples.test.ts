// Runs the examples in the docs. A line that ends in `// => value` or `// throws Name: message` is an assertion.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { parseVectorFile } from '../../packages/conformance/for-tools.js';
import { LIBRARIES, modulesOf, PUBLIC_ENTRIES, ROOT, sourceOf } from '../workspace.js';
import { blocksOf, PAGES, textOf } from './pages.js';

// The blocks with a title are steps of a walkthrough, which the install tests follow.
const blocks = (page, language) =>
  blocksOf(textOf(page))
    .filter((it) => it.language === language && !it.file)
    .map(({ code }) => code);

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
  const libraryEntries = PUBLIC_ENTRIES.filter((it) => LIBRARIES.includes(it.folder));
  let found = 0;
  for (const module of LIBRARIES.flatMap(modulesOf)) {
    for (const [, call, comment] of readFileSync(sourceOf(module), 'utf8').matchAll(/@example (.*) \/\/ (.*)/g)) {
      // The package's own entries come last, and a further entry only for the files named after it, or in its folder.
      const entries = libraryEntries.filter((it) => module.module.startsWith(it.module.replace(/index$/, '')));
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
