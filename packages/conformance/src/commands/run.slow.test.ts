import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../test/scratch-folder.js';
import { packagePath } from '../package-root.js';

const folder = scratchFolder();
const { cli, write, read } = folder;

const HEADER = '#java-numerics-vectors\t1\n#operation\tT.twice(int):int\n';
write('twice.tsv', `${HEADER}int:1\t=>\tint:2\nint:2\t=>\tthrows:java.lang.Error:"two"\nint:3\t=>\tint:6\n`);

/** Returns the command of an adapter that answers rightly, except that it does `onTwo` for the second case. */
function adapter(onTwo, greeting = 'java-conformance\\t1\\nsupports\\tT.*\\nready') {
  write(
    'adapter.cjs',
    `console.log('${greeting}'); console.error('a log line');
     require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
       require('fs').appendFileSync('requests.txt', line + '\\n');
       const [n, , arg] = line.split('\\t');
       const reply = (result) => require('fs').writeSync(1, n + '\\t' + result + '\\n');
       if (arg === 'int:2') { ${onTwo} } else if (arg) reply('int:' + 2 * arg.slice(4));
     });`,
  );
  return ['--adapter', `"${process.execPath}" adapter.cjs`];
}

test('by default it runs every bundled vector, with a row for each class', () => {
  const { status, stdout } = cli('run');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^java\.lang\.Double +\d+ +0$/m);
  expect(stdout).toMatch(/Where Java allows 1 ulp, \d+ of \d+ matched exactly/);
  expect(stdout).toMatch(/\n\d{6} passed, 0 failed\n$/);
});

test('a wrong module fails, and the printed command reruns one case', () => {
  copyFileSync(packagePath('vectors/java.lang.Math/min.tsv'), join(folder.path, 'min.tsv'));
  write('min.mjs', "console.log('noise'); export const min = (a, b) => (a <= b ? a : b);");
  const { status, stdout } = cli('run', 'min.tsv', '--module', 'min.mjs', '--filter', 'lang.Math.min(double');
  expect(status).toBe(1);
  expect(stdout).toContain(
    'Math.min(Double.NaN, -0.0)\n    Java:  Double.NaN (double 0x7ff8000000000000)\n    port:  -0.0 (double 0x8000000000000000)',
  );
  expect(stdout).toMatch(/\.\.\. and \d+ more/);
  expect(stdout).not.toContain('noise');
  expect(cli(.../rerun: java-conformance (.*)/.exec(stdout)[1].split(' ')).stdout).toMatch(/\n0 passed, 1 failed\n$/);
});

test.each(['for (;;);', 'process.exit(0);'])('a module that does %s loses only that case', (fault) => {
  write('twice.mjs', `export function twice(n) { if (n === 2) { ${fault} } return 2 * n; }`);
  expect(cli('run', 'twice.tsv', '--module', 'twice.mjs', '--timeout', '2').stdout).toMatch(/2 passed, 1 failed\n$/);
});

describe('an adapter', () => {
  test('passes, and never sees an expected answer', () => {
    write('requests.txt', '');
    const { status, stderr } = cli('run', 'twice.tsv', ...adapter(`reply('throws:Error:"two"')`));
    expect([status, stderr]).toEqual([0, 'a log line\n']);
    expect(read('requests.txt')).toBe(
      `java-conformance\t1\n${[1, 2, 3].map((n) => `${n}\tT.twice(int):int\tint:${n}\n`).join('')}`,
    );
  });

  test.each([
    ["throw new Error('two')", 'exited with code 1'],
    ['for (;;);', 'no answer within 3 s'],
    ["reply('int:two')", "'two' is no int"],
    ["console.log('debugging')", "found 'debugging'"],
    ["for (const x = Buffer.alloc(999, 'x'); ; ) try { require('fs').writeSync(1, x); } catch {}", 'a line of over'],
    [`reply('error:"gave up"')`, 'gave up'],
  ])('that does %s is charged that case alone', (onTwo, cause) => {
    const { status, stdout } = cli('run', 'twice.tsv', '--timeout', '3', ...adapter(onTwo));
    expect(status).toBe(1);
    expect(stdout).toContain('T.twice(2)');
    expect(stdout).toContain(cause);
    expect(stdout).toMatch(/2 passed, 1 failed\n$/);
  });

  test('is given up on after its restarts, and the rest cannot be excused', () => {
    const options = ['--max-restarts', '0', '--known-failures', 'crashes.txt', '--write-known-failures'];
    const { status, stdout } = cli('run', 'twice.tsv', ...options, ...adapter('process.exit(1)'));
    expect(status).toBe(1);
    expect(stdout).toContain('not run: the adapter used up its 0 restarts');
  });

  test('gets no pass for what it does not support', () => {
    const command = adapter("reply('unsupported')");
    expect(cli('run', 'twice.tsv', ...command)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/2 passed, 0 failed, 1 skipped\n$/),
    });
    expect(cli('run', 'twice.tsv', '--fail-skipped', ...command).status).toBe(1);
  });

  test.each([
    ['hello', "found 'hello'"],
    ['java-conformance\\t4', 'protocol version 4 is newer'],
    ['java-conformance\\t1', 'no answer within 3 s'],
    ['java-conformance\\t1\\nready', 'all 3 were skipped'],
  ])('that starts with %s gives exit code 2', (greeting, cause) => {
    expect(cli('run', 'twice.tsv', '--timeout', '3', ...adapter('', greeting))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });

  test('of version 1 is sent no case of version 2, and the report says so', () => {
    write('requests.txt', '');
    write(
      'later.tsv',
      `${HEADER}T.new():.T\t;\tT.twice(int):int\tint:1\t=>\tobject\tint:2\nint:1\t=>\tint:2\n`.replace('\t1', '\t2'),
    );
    expect(cli('run', 'later.tsv', ...adapter('')).stdout).toMatch(/speaks version 1[^]*1 passed, 0 failed, 1 skipped/);
    expect(read('requests.txt')).toBe('java-conformance\t1\n1\tT.twice(int):int\tint:1\n');
  });

  test.skipIf(spawnSync('python3', ['--version']).status !== 0)('in Python passes', () => {
    const [create, setSeed, nextInt] = ['.new(long):java.util.Random', '#setSeed(long):void', '#nextInt():int'].map(
      (member) => `java.util.Random${member}`,
    );
    const calls = [
      create,
      'long:1',
      ';',
      setSeed,
      '$1',
      'long:18121975',
      '?',
      'java.util.Random#isDeprecated():boolean',
    ];
    const line = [...calls, '$1', ';', nextInt, '$1', '=>', 'object', 'void', 'boolean:false', 'int:355989328'].join(
      '\t',
    );
    write('random.tsv', `#java-numerics-vectors\t2\n#operation\t${setSeed}\n${line}\n`);
    const paths = ['Math/floorMod', 'Double/sum', 'Integer/toHexString'].map((it) =>
      packagePath(`vectors/java.lang.${it}.tsv`),
    );
    const { status, stdout } = cli(
      'run',
      'random.tsv',
      ...paths,
      '--adapter',
      `python3 "${packagePath('examples/adapter.py')}"`,
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/^java\.util\.Random +1 +0/m);
    expect(stdout).toMatch(/\n\d{3} passed, 0 failed, \d+ skipped\n$/);
  });
});

test('a known-failure list excuses its cases, fails when stale, and keeps its comments', () => {
  const run = (...more) => cli('run', 'twice.tsv', '--module', 'port.mjs', '--known-failures', 'known.txt', ...more);
  write('port.mjs', 'export const twice = (n) => 2 * n;');
  expect(run().status).toBe(2);
  expect(run('--write-known-failures').status).toBe(0);
  expect(read('known.txt')).toMatch(/^#java-numerics-known-failures\t1\n[\da-f]{16}\t# T\.twice\(2\)\n$/);
  expect(run()).toMatchObject({ status: 0, stdout: expect.stringContaining('2 passed, 0 failed, 1 known to fail') });

  write('known.txt', `${read('known.txt')}# a note\n0123456789abcdef\n`);
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('known.txt:4: stale entry') });
  expect(run('--filter', 'twice', '--write-known-failures').status).toBe(0);
  expect(read('known.txt')).toContain('0123456789abcdef');

  write('port.mjs', "export function twice(n) { if (n === 2) throw new Error('two'); return 2 * n; }");
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('known.txt:2: stale entry') });
  expect(run('--write-known-failures').status).toBe(0);
  expect(read('known.txt')).toBe('#java-numerics-known-failures\t1\n# a note\n');
});

test('it notes vectors from an older JDK, and a method that only ever threw', () => {
  write('old.tsv', `${HEADER.replace('\n', '\n#jdk\t1.8.0_402\n')}int:1\t=>\tthrows:Error\nint:2\t=>\tthrows:Error\n`);
  write('throws.mjs', 'export function twice() { throw new Error(); }');
  expect(cli('run', 'old.tsv', '--module', 'throws.mjs').stdout).toMatch(
    /Java threw in every case.*--inputs.*\nJDK 18 and earlier/,
  );
});

test('--fail-skipped fails for an accessor that the port lacks', () => {
  write('observed.tsv', `${HEADER}T.twice(int):int\tint:1\t?\tT.calls():int\t=>\tint:2\tint:1\n`.replace('\t1', '\t2'));
  write('plain.mjs', 'export const twice = (n) => 2 * n;');
  const statuses = [[], ['--fail-skipped']].map(
    (flags) => cli('run', 'observed.tsv', '--module', 'plain.mjs', ...flags).status,
  );
  expect(statuses).toEqual([0, 1]);
});

describe('text from a vector stays text', () => {
  const hostile = '"]]></failure>&```|\\u001b[2J\\u000a"';
  write(
    'hostile.tsv',
    `#java-numerics-vectors\t1\n#operation\tT.echo(String):String\n${hostile}\t=>\t""\t# \u001b[31m\u202e<b>\n`,
  );
  write('echo.mjs', 'export const echo = (text) => text;');
  const report = (format) => cli('run', 'hostile.tsv', '--module', 'echo.mjs', '--report', format).stdout;

  test.each(['text', 'junit', 'markdown'])('with no control character in %s', (format) => {
    expect(report(format)).toMatch(/^[ -~\n]+$/);
  });

  test('in JUnit', () => {
    const xml = report('junit');
    expect(xml.match(/<\/?\w+/g)).toEqual([
      '<testsuites',
      '<testsuite',
      '<testcase',
      '<failure',
      '</failure',
      '</testcase',
      '</testsuite',
      '</testsuites',
    ]);
    expect(xml).not.toMatch(/&(?!#\d+;)/);
    expect(xml).toContain('tests="1" failures="1"');
  });

  test('in Markdown', () => {
    expect(report('markdown').replace(/^````text\n[^]*?^````$/m, '')).not.toMatch(/failure|<b>/);
  });

  test('in JSON', () => {
    expect(JSON.parse(report('json'))).toMatchObject({
      passed: 0,
      failed: 1,
      operations: [{ failures: [{ args: [hostile], line: 3 }] }],
    });
  });
});

test.each([
  [['run', 'missing.tsv'], 'cannot read missing.tsv'],
  [['run', 'twice.tsv', '--filter', 'thrice'], 'no cases ran'],
  [['run', 'twice.tsv', '--module', 'missing.mjs'], 'cannot read missing.mjs'],
  [['run', 'twice.tsv', '--adapter', 'exit 3'], 'did not complete the handshake'],
  [['run', '--module', 'a', '--adapter', 'b'], 'cannot be used with'],
  [['run', '--report', 'pdf'], 'Allowed choices'],
  [['run', '--release', '3.11'], '3.12.0, 3.13.0'],
  [['run', '--write-known-failures'], 'needs --known-failures'],
  [['diff', '--class', 'Shop'], 'give --module or --adapter'],
  [['diff', '--cases', '-1'], 'whole number'],
  [['diff', '--jdk', '.'], 'Install JDK 25'],
  [['record'], 'required option'],
  [[], 'Usage:'],
])('%j gives exit code 2', (args, message) => {
  expect(cli(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
