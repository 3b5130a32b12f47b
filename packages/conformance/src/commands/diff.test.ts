import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { jdkFrom } from '../../test/jdk.js';
import { scratchFolder } from '../../test/scratch-folder.js';
import { jdkTool } from '../jvm/find-jdk.js';
import { packagePath } from '../package-root.js';

const { path, cli, write } = scratchFolder();
const jdk = jdkFrom(17);

describe.skipIf(!jdk)('the worked example', () => {
  const example = (name) => packagePath(`examples/shop/${name}`);
  const diff = (port, ...more) =>
    cli('diff', '--classpath', '.', '--class', 'Shop', '--module', example(port), '--seed', '1', ...more);
  beforeAll(() => void execFileSync(jdkTool(jdk.home, 'javac'), ['-d', path, example('Shop.java')]));

  test('every method of the careless port differs, and the saved cases tell the two ports apart', () => {
    const { status, stdout } = diff('careless.mjs', '--report', 'json', '--out', 'found');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).operations.map(({ failed }) => failed > 0)).toEqual([true, true, true]);
    expect(cli('run', 'found', '--module', example('careless.mjs')).stdout).toMatch(/\n0 passed, \d+ failed\n$/);
    expect(cli('run', 'found', '--module', example('faithful.mjs')).status).toBe(0);
  });

  test('the faithful port does not differ', () => {
    expect(diff('faithful.mjs', '--cases', '5000')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('15000 passed, 0 failed'),
    });
  });
});

describe.skipIf(!jdkFrom(25))('against the JDK', () => {
  test('a difference is shrunk to the least case', () => {
    write('port.mjs', 'export const toString = (n) => (n >= 1000 ? "big" : String(n));');
    const { stdout } = cli(
      'diff',
      '--module',
      'port.mjs',
      '--filter',
      'Integer.toString(int)',
      '--seed',
      '1',
      '--report',
      'json',
    );
    expect(JSON.parse(stdout).operations[0].failures[0].call).toBe('Integer.toString(1000)');
  });

  test('the JVM program is an adapter', () => {
    const command = `"${jdkTool(jdkFrom(25).home, 'java')}" "${packagePath('jvm/javanumerics/Adapter.java')}" java.lang.Long`;
    const { stdout } = cli('run', '--adapter', command, '--filter', 'java.lang.Long', '--timeout', '60');
    expect(stdout).toMatch(/\n\d{4} passed, 0 failed\n$/);
  });

  test('the packages do not differ', () => {
    expect(cli('diff', '--filter', 'java.lang.Float', '--cases', '200', '--seed', '2').status).toBe(0);
  });
});
