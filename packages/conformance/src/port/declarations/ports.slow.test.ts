import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FORMS, writeFiles, writeForms } from '../../../test/declaring/forms.js';
import { jdk } from '../../../test/java-subjects.js';
import { scratchFolder } from '../../../test/scratch-folder.js';
import { loadVectors } from '../../index.js';
import { packagePath } from '../../package-root.js';

const { path, cli } = scratchFolder();
const fixture = (name) => packagePath(`test/declaring/${name}`);

/** Writes a port whose `f` halves an `int[]` in place, with a case that passes only on an `Int32Array`. */
function writeHalving(name, files) {
  const calls = 'value:int[]\tint[]:5\t;\tT.f(int[]):void\t$1\t?\tvalue:int[]\t$1';
  const vectors = `#java-numerics-vectors\t2\n#operation\tT.f(int[]):void\n${calls}\t=>\tint[]:5\tvoid\tint[]:2\n`;
  writeFiles(join(path, name), { ...files, 'f.tsv': vectors });
}

test.each(['module', 'commonjs'])('every form is read in a project of type %s', (type) => {
  writeForms(join(path, type));
  const compilerOptions = { useDefineForClassFields: type === 'module' };
  writeFiles(join(path, type), {
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const { stdout } = cli('run', `${type}/forms.tsv`, '--module', `${type}/index.ts`);
  expect(stdout).toContain(`\n${FORMS.length} passed, 0 failed\n`);
});

test.each([
  [
    'an alias behind a path of the tsconfig',
    {
      'port.mts': "import type { Ints } from '@/ints'; export function f(a: Ints) { a[0] /= 2; }",
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/ints.ts': 'export type Ints = Int32Array;',
    },
  ],
  [
    'CommonJS with a declaration file',
    {
      'port.cjs': "module.exports = { ...require('./inner.cjs') };",
      'inner.cjs': '#!/usr/bin/env node\r\nexports.f = function (a) { a[0] /= 2; };',
      'inner.d.cts': 'export function f(a: Int32Array): void;',
    },
  ],
  [
    'a doc comment after a byte order mark, in a file with a broken source map',
    {
      'port.cjs': '\ufeff/** @param {Int32Array} a */ exports.f = a=>{ a[0] /= 2; };\n//# sourceMappingURL=absent.map',
    },
  ],
])('%s is read', (title, files) => {
  const name = title.replaceAll(/\W/g, '-');
  writeHalving(name, files);
  const { stdout } = cli('run', `${name}/f.tsv`, '--module', `${name}/${Object.keys(files)[0]}`);
  expect(stdout).toContain('\n1 passed, 0 failed\n');
});

test('a compiled port is read through its source map', () => {
  writeHalving('compiled', { 'src/port.mts': 'export function f(a: Int32Array) { a[0] /= 2; }' });
  const tsc = packagePath('../../node_modules/typescript/bin/tsc');
  const options = ['--sourceMap', '--noCheck', '--module', 'nodenext', '--outDir', 'dist', 'src/port.mts'];
  execFileSync(process.execPath, [tsc, ...options], { cwd: join(path, 'compiled') });
  expect(cli('run', 'compiled/f.tsv', '--module', 'compiled/dist/port.mjs').stdout).toContain('\n1 passed, 0 failed\n');
});

test('a file that can no longer be parsed still runs, by the text of its functions', () => {
  writeHalving('spoilt', {
    'port.cjs':
      "require('node:fs').writeFileSync(__filename, '@@ ('); exports.f = (a = new Int32Array(0)) => { a[0] /= 2; };",
  });
  expect(cli('run', 'spoilt/f.tsv', '--module', 'spoilt/port.cjs').stdout).toContain('\n1 passed, 0 failed\n');
});

test('the CommonJS build reads declarations too', () => {
  writeHalving('required', {
    'check.cjs': `/** @param {Int32Array} a */ function f(a) { a[0] /= 2; }
      const { loadVectors } = require(${JSON.stringify(packagePath('dist/index.cjs'))});
      console.log(loadVectors({ paths: ['f.tsv'] })[0].check({ f }).passed);`,
  });
  const { stdout, stderr } = spawnSync(process.execPath, ['check.cjs'], {
    cwd: join(path, 'required'),
    encoding: 'utf8',
  });
  expect(stdout + stderr).toBe('1\n');
});

describe.skipIf(!jdk)('against the JVM', () => {
  const java = ['--source', fixture('Kinds.java'), '--jdk', jdk?.home, '--cases', '40', '--seed', '1'];

  test('diff passes a port that relies on its kinds', () => {
    const { stdout, status } = cli('diff', ...java, '--module', fixture('typed/index.ts'), '--fail-skipped');
    expect(stdout).toMatch(/\n\d{3,} passed, 0 failed\n$/);
    expect(status).toBe(0);
  });

  test('diff passes a port in the form of a translation', () => {
    const classes = ['Shelf', 'Shelf$Wide', 'Shelf$Size', 'Shelf$Side'].flatMap((name) => ['--class', name]);
    const [source, module] = ['Shelf.java', 'shelf.ts'].map((name) => packagePath(`test/translated/${name}`));
    const { stdout } = cli('diff', ...java.slice(2), '--source', source, ...classes, '--module', module);
    expect(stdout).toMatch(/\n\d{4} passed, 0 failed\n$/);
  });

  test('recorded vectors pass that port in a test, and fail each mistake of a careless one', async () => {
    expect(cli('record', ...java, '--out', 'recorded').status).toBe(0);
    const suites = loadVectors({ paths: [join(path, 'recorded')] });
    const [faithful, careless] = [await import(fixture('typed/index.ts')), await import(fixture('careless.ts'))];
    for (const suite of suites) suite.assert(faithful);
    const failing = suites.filter((suite) => suite.check(careless).differences.length > 0);
    expect(failing.map(({ operation }) => operation).sort()).toEqual([
      'Kinds.halve(int[]):void',
      'Kinds.next(char):char',
      'Kinds.shift(char[],char):void',
      'Kinds.unsignedSum(byte[]):int',
    ]);
  });
});
