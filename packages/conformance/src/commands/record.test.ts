import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { jdkFrom } from '../../test/jdk.js';
import { COMMAND, scratchFolder } from '../../test/scratch-folder.js';
import { jdkTool } from '../jvm/find-jdk.js';
import { packagePath } from '../package-root.js';

const jdk = jdkFrom(17);
const { path, cli, write, read } = scratchFolder();
const RECORD = [
  'record',
  '--classpath',
  '.',
  '--class',
  'sample.Awkward',
  '--out',
  'out',
  '--cases',
  '20',
  '--timeout',
  '3',
];
const files = () =>
  Object.fromEntries(
    readdirSync(join(path, 'out/sample.Awkward')).map((name) => [name, read(`out/sample.Awkward/${name}`)]),
  );

describe.skipIf(!jdk)('record', () => {
  let first;
  beforeAll(() => {
    execFileSync(jdkTool(jdk.home, 'javac'), ['-d', path, packagePath('test/Awkward.java')]);
    write('inputs.txt', '# mine\ntwice\t21\t# both overloads\ntwice(long)\t22\npair\t"x"\tnull\n');
    first = cli(...RECORD, '--inputs', 'inputs.txt');
  });

  test('keeps what it can, and lists the rest', () => {
    expect(first.status).toBe(0);
    expect(Object.keys(files())).toEqual([
      'exits.tsv',
      'hangs.tsv',
      'overflowsStack.tsv',
      'pair.tsv',
      'prints.tsv',
      'twice.tsv',
    ]);
    for (const line of [
      'size(java.util.List):int: cannot encode java.util.List',
      'nothing():void: it returns nothing',
      'counts(int):int: the same call gave different answers',
      'left out Awkward.hangs(1): the JVM failed: it gave no answer',
      'left out Awkward.exits(1): the JVM failed: it exited',
      'left out Awkward.overflowsStack(true): java.lang.StackOverflowError',
    ]) {
      expect(first.stdout).toContain(line);
    }
  });

  test('adds the given inputs', () => {
    expect(files()['twice.tsv']).toMatch(
      /int:21\t=>\tint:42\t# both overloads[^]*long:21\t=>\tlong:42[^]*long:22\t=>\tlong:44/,
    );
    expect(files()['pair.tsv']).toContain('char:"x"\tnull\t=>\tString[]:"x\\u002c",null');
  });

  test('gives vectors that a faithful port passes', () => {
    write(
      'port.mjs',
      `const same = (n) => n;
       export { same as hangs, same as exits, same as prints };
       export const overflowsStack = () => 0;
       export const pair = (c, n) => [c + ',', n && n.toString()];
       export const twice_int = (n) => (2 * n) | 0;
       export const twice_long = (n) => BigInt.asIntN(64, 2n * n);`,
    );
    expect(cli('run', 'out', '--module', 'port.mjs').stdout).toMatch(/\n\d+ passed, 0 failed\n$/);
  });

  test('leaves the files whole when interrupted, and gives the same files again', async () => {
    const before = files();
    const child = spawn(process.execPath, [COMMAND, ...RECORD, '--seed', '2'], { cwd: path });
    child.stdout.on('data', (text) => String(text).includes('recorded') && child.kill('SIGINT'));
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect(files()).toEqual(before);
    expect(cli(...RECORD, '--inputs', 'inputs.txt').status).toBe(0);
    expect(files()).toEqual(before);
  });

  test('names a bad input line, and a class that is not there', () => {
    write('bad.txt', '\ntwice\t1.5\n');
    expect(cli(...RECORD, '--inputs', 'bad.txt')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("bad.txt:2: twice(int): '1.5' is no int"),
    });
    expect(cli(...RECORD, '--class', 'Awkward')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('includes the package'),
    });
  });
});
