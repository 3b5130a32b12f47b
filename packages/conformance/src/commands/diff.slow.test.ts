import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { compileJavaSide, jdkTool } from '@java-numerics/internal-jdk';
import { describe, expect, test } from 'vitest';
import { jdkFrom } from '../../../internal-jdk/test/jdk.js';
import { classNamed, compiledSubjects, jdk, subject } from '../../test/java-subjects.js';
import { COMMAND } from '../../test/scratch-folder.js';
import { packagePath } from '../package-root.js';

const { path, cli, cliWith, write, read } = compiledSubjects();
const FAULTY = { FAULTY: '1' };

function diff(env, className, port, ...more) {
  const options = ['--module', port, '--seed', '1', '--cases', '150', '--report', 'json', ...more];
  const { status, stdout } = cliWith(env, 'diff', ...classNamed(className), ...options);
  const report = JSON.parse(stdout);
  const member = (name) => report.operations.find(({ operation }) => operation.match(/[.#](\w+)\(/)[1] === name);
  return { status, ...report, member, smallest: (name) => member(name).failures[0]?.call };
}

describe.skipIf(!jdk)('diff', () => {
  test("aims at the code's constants and comparisons", () => {
    const faithful = diff({}, 'Needles', subject('needles.mjs'), '--fail-skipped', '--min-coverage', '100%');
    expect(faithful).toMatchObject({ status: 0, failed: 0, coverage: { branches: { reached: 45, total: 45 } } });

    const { operations, smallest, notes } = diff(FAULTY, 'Needles', subject('needles.mjs'), '--cases', '300');
    expect(operations.filter(({ failed }) => failed === 0)).toEqual([]);
    expect(['atInt', 'atDouble', 'atText', 'atBoth'].map(smallest)).toEqual([
      'Needles.atInt(7500)',
      'Needles.atDouble(49.99)',
      'Needles.atText("EUR")',
      'Needles.atBoth(123456, 333333333L)',
    ]);
    expect(notes).toContainEqual(expect.stringContaining('"failures" holds a shrunk sample'));
  });

  test('passes a faithful class, and leaves out what differs from run to run', () => {
    const { failed, leftOut, problems } = diff({}, 'Till', subject('till.ts'), '--fail-skipped');
    expect([failed, problems]).toEqual([0, ['3 members were skipped, and --fail-skipped is set']]);
    expect(leftOut).toEqual([
      { signature: 'Till#openedOnDay():long', reason: expect.stringContaining('a clock') },
      { signature: 'Till#serial():int', reason: expect.stringContaining('through Till.made') },
      { signature: 'Till#tag():int', reason: expect.stringContaining('different answers') },
    ]);
  });

  test('shrinks a sequence, and sees changes in place', () => {
    const filters = ['undo', 'isBusy', 'reverse', 'least', 'clearDiagonal'].flatMap((name) => ['--filter', name]);
    const { smallest, member } = diff(FAULTY, 'Till', subject('till.ts'), ...filters);
    expect(smallest('undo')).toMatch(
      /^Till till = new Till\(\); Sale sale = new Sale\(Kind.\w+, 1\); till.add\(sale\); till.undo\(\); till.total\(\)$/,
    );
    expect(smallest('isBusy').match(/till.add/g)).toHaveLength(64);
    expect(['reverse', 'least', 'clearDiagonal'].map((name) => member(name).failed > 0)).toEqual([true, true, true]);
  });

  test('finds a wrong static setter, and adds it to the stored cases without losing one', () => {
    cli('record', ...classNamed('Rates'), '--out', 'v', '--cases', '30', '--filter', 'setRate');
    const before = read('v/Rates/setRate.tsv').trim().split('\n');
    const { smallest } = diff(
      FAULTY,
      'Rates',
      subject('rates.mjs'),
      '--filter',
      'setRate',
      '--cases',
      '400',
      '--out',
      'v',
    );
    expect(smallest('setRate')).toMatch(/^Rates.setRate\(0\); Rates.tax\(\d\)$/);
    expect(read('v/Rates/setRate.tsv').split('\n')).toEqual(
      expect.arrayContaining([...before, expect.stringContaining('# found by diff')]),
    );
    expect(cli('run', 'v', '--module', subject('rates.mjs')).status).toBe(0);
  });

  test('compares the constants that the port has', () => {
    const { operations, leftOut } = diff(
      FAULTY,
      'Rates',
      subject('rates.mjs'),
      '--filter',
      'FIRST',
      '--filter',
      'UNIT',
    );
    expect([operations, leftOut]).toMatchObject([[{ operation: 'Rates.FIRST_RATE:int', failed: 1 }], []]);
  });

  test('does without what the port lacks, and says so', () => {
    write('part.mjs', 'export class Till { total() { return 0; } }');
    const { member, failed, coverage } = diff(
      {},
      'Till',
      'part.mjs',
      '--filter',
      'Till#total',
      '--filter',
      'Till#undo',
    );
    expect([failed, member('total').passed > 0, member('total').skipped]).toEqual([0, true, 0]);
    expect(Object.keys(member('undo').skipReasons)).toEqual([expect.stringContaining('undo')]);
    const lines = readFileSync(subject('Till.java'), 'utf8').split('\n');
    expect(coverage.files[0].missedLines).toContain(lines.indexOf('    sales.add(sale);') + 1);
  });

  test('warns if Java threw on every input, and takes --inputs', () => {
    const check =
      'if (!java.util.Arrays.equals(("" + key).split("-"), new String[] {"x".concat("7"), "q".concat("9")})) throw new Error();';
    write('Lock.java', `public class Lock { public static int open(String key) { ${check} return 1; } }`);
    write('lock.mjs', 'export function open(key) { if (key === "x7-q9") return 2; throw new Error(); }');
    const DIFF = ['diff', '--source', 'Lock.java', '--module', 'lock.mjs', '--cases', '20', '--seed', '1'];
    expect(cli(...DIFF).stdout).toMatch(/warning: Java threw on every input of Lock.open.*--inputs/);
    write('keys.txt', 'open\t"x7-q9"\n');
    expect(cli(...DIFF, '--inputs', 'keys.txt')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Lock.open("x7-q9")'),
    });
  });

  test('prints the seed and the results so far when it is interrupted', async () => {
    write(
      'stop.mjs',
      'let n = 0; export const atInt = () => { if (++n === 400) process.kill(process.ppid, "SIGINT"); return 1; };',
    );
    const options = ['--module', 'stop.mjs', '--filter', 'atInt', '--cases', '100000000', '--seed', '7'];
    const child = spawn(process.execPath, [COMMAND, 'diff', ...classNamed('Needles'), ...options], { cwd: path });
    let stdout = '';
    child.stdout.on('data', (text) => (stdout += text));
    expect(await once(child, 'close')).toEqual([130, null]);
    expect(stdout).toMatch(/Needles.atInt\(int\):int: \d+ of \d{3} failed[^]*--seed 7\.[^]*interrupted/);
  });
});

describe.skipIf(!jdkFrom(25))('diff, against the JDK', () => {
  const onJdk25 = (...args) => cliWith({ JAVA_HOME: jdkFrom(25).home }, ...args);

  test('a difference is shrunk to the least case', () => {
    write('port.mjs', 'export const toString = (n) => (n >= 1000 ? "big" : String(n));');
    const { stdout } = onJdk25(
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
    const classes = compileJavaSide(jdkFrom(25), { folder: packagePath('jvm'), classNames: ['javanumerics.Adapter'] });
    const command = `"${jdkTool(jdkFrom(25).home, 'java')}" -cp "${classes}" javanumerics.Adapter java.lang.Long`;
    const { stdout } = cli('run', '--adapter', command, '--filter', 'java.lang.Long', '--timeout', '60');
    expect(stdout).toMatch(/\n\d{4,} passed, 0 failed\n$/);
  });

  test('the packages do not differ', () => {
    expect(onJdk25('diff', '--filter', 'java.lang.Float', '--cases', '200', '--seed', '2').status).toBe(0);
  });
});
