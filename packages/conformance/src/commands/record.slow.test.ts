import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { classNamed, compiledSubjects, jdk, subject } from '../../test/java-subjects.js';
import { COMMAND } from '../../test/scratch-folder.js';

const { path, cli, cliWith, write, read } = compiledSubjects();
const filesIn = (folder) =>
  Object.fromEntries(readdirSync(join(path, folder)).map((name) => [name, read(`${folder}/${name}`)]));

describe.skipIf(!jdk)('record, on awkward methods', () => {
  const RECORD = ['record', ...classNamed('sample.Awkward'), '--out', 'out', '--cases', '20', '--timeout', '3'];
  const files = () => filesIn('out/sample.Awkward');
  let first;
  let connections = 0;

  beforeAll(async () => {
    const server = createServer((socket) => {
      connections++;
      socket.destroy();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    write('inputs.txt', '# mine\ntwice\t21\t# both overloads\ntwice(long)\t22\npair\t"x"\tnull\nunlock\t"Ruë-7f3"\n');
    const hostile = '-XX:+UseG1GC -Xms1g -Duser.language=de -Dfile.encoding=ISO-8859-1';
    const env = { JAVA_TOOL_OPTIONS: `${hostile} -Dtest.port=${server.address().port}`, TZ: 'Asia/Tokyo' };
    first = cliWith(env, ...RECORD, '--inputs', 'inputs.txt');
    await new Promise((done) => setTimeout(() => server.close(done), 100));
  });

  test('says why it left out what it did', () => {
    expect(first.status).toBe(0);
    for (const line of [
      'size(java.io.File):long: it needs a java.io.File, and no file, socket, process or thread is ever made up',
      'counts(int):int: the same call gave different answers',
      'rarely(int):boolean: the same call gave different answers',
      'anyOrder():List<String>: the same call gave different answers',
      'it gave no answer within 200000 steps, as in Awkward.hangs(1)',
      'it gave no answer within 3 s, as in Awkward.blocks(1)',
      'it exits the JVM, as in Awkward.exits(1)',
      'calls deep, as in Awkward.overflowsStack(true)',
      'it asks for numbers of over 2000 digits, as in Awkward.round(',
    ]) {
      expect(first.stdout).toContain(line);
    }
    expect(first.stdout.includes('JDK 18 and earlier')).toBe(jdk.feature < 19);
  });

  test('stays in a scratch folder, and off the network', () => {
    expect(first.stdout).toContain('connects():boolean: it uses the network');
    expect(first.stdout).toContain('it names a file outside the scratch folder, as in Awkward.touch(true)');
    expect([connections, existsSync(join(path, 'touched'))]).toEqual([0, false]);
  });

  test("ignores the host's locale, time zone and charset, and writes version 1", () => {
    expect(files()['host.tsv']).toMatch(/^#java-numerics-vectors\t1\n[^]*#locale\ten-US\n[^]*"1.0 UTC UTF-8"/);
    expect(Object.values(files()).filter((text) => !text.startsWith('#java-numerics-vectors\t1\n'))).toEqual([]);
  });

  test('adds the given inputs', () => {
    expect(files()['twice.tsv']).toMatch(
      /int:21\t=>\tint:42\t# both overloads[^]*long:21\t=>\tlong:42[^]*long:22\t=>\tlong:44/,
    );
    expect(files()['pair.tsv']).toContain('char:"x"\tnull\t=>\tString[]:"x\\u002c",null');
    expect(files()['unlock.tsv']).toContain('"Ru\\u00eb-7f3"\t=>\tint:1');
  });

  test('gives the same cases again under a filter, and keeps the chosen ones and those of other members', () => {
    const before = files();
    const again = cli(
      ...RECORD,
      '--timeout',
      '1',
      '--inputs',
      'inputs.txt',
      '--filter',
      'twice(int)',
      '--filter',
      'pair',
    );
    expect(again.stdout).toMatch(/Wrote \d+ cases from JDK .* to 2 files/);
    expect(files()).toEqual(before);
    cli(...RECORD, '--timeout', '1', '--filter', 'twice(int)', '--filter', 'host', '--locale', 'de_DE', '--seed', '2');
    expect(files()['twice.tsv']).toMatch(/int:21\t=>\tint:42\t# both overloads[^]*long:22\t=>\tlong:44/);
    expect(files()['host.tsv']).toMatch(/#locale\tde-DE\n[^]*"1,0 UTC/);
  });

  test('leaves the files whole when interrupted', async () => {
    const before = files();
    const child = spawn(process.execPath, [COMMAND, ...RECORD, '--seed', '3'], { cwd: path });
    child.stdout.once('data', () => child.kill('SIGINT'));
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect(files()).toEqual(before);
  });
});

describe.skipIf(!jdk)('record', () => {
  test('stores cases that hold in any order, though the class has static state', () => {
    const { stdout, status } = cli(
      'record',
      ...classNamed('Rates'),
      '--out',
      'rates',
      '--cases',
      '40',
      '--fail-skipped',
    );
    expect(status).toBe(1);
    expect(stdout).toContain('it changes Rates.total, and no call was found that sets it back');
    expect(stdout).toContain('skipped Rates.lookups():int: its answer depends on the calls before it');
    const files = filesIn('rates/Rates');
    expect(files['tax.tsv']).toContain('\nint:1\t=>\tint:5\n');
    const backwards = Object.keys(files)
      .reverse()
      .map((name) => `rates/Rates/${name}`);
    for (const paths of [['rates'], backwards]) {
      expect(cli('run', ...paths, '--module', subject('rates.mjs'), '--fail-skipped').status).toBe(0);
    }
  });

  test('stores objects, within the bounds, and measures what it stored', () => {
    const bounds = ['--arg', 'cents=10..20', '--arg', 'kind=FOOD', '--arg', 'least.1=3..4'];
    const coverage = ['--coverage', 'html', '--min-coverage', '100%'];
    const { stdout, status } = cli(
      'record',
      '--source',
      subject('Till.java'),
      '--out',
      'till',
      '--cases',
      '30',
      ...bounds,
      ...coverage,
    );
    const files = { ...filesIn('till/Till'), ...filesIn('till/Till$Sale') };
    const sales = Object.values(files).flatMap((text) => text.match(/Sale\.new\S+\t\S+\t\S+/g) ?? []);
    expect(sales.length).toBeGreaterThan(50);
    expect(sales.filter((call) => !/FOOD\tint:(1\d|20)$/.test(call))).toEqual([]);
    expect(new Set(files['least.tsv'].match(/^int\[\]:\S*/gm).map((it) => it.split(',').length))).toEqual(
      new Set([3, 4]),
    );
    expect(cli('run', 'till', '--module', subject('till.ts'), '--fail-skipped').status).toBe(0);

    expect(status).toBe(1);
    expect(stdout).toMatch(/Till.java:\d+: a branch not reached: if \(cents < 0[^]*--min-coverage asks for 100%/);
    expect(read('html/default/Till.java.html')).toMatch(
      /class="fc"[^\n]*sales.add\(sale\)[^]*List&lt;|List&lt;[^]*class="fc"/,
    );
  });

  test('names a missing class, and replaces nothing', () => {
    const RECORD = ['record', ...classNamed('Dependent'), '--out', 'dependent', '--cases', '20'];
    expect(cli(...RECORD).status).toBe(0);
    const before = filesIn('dependent/Dependent');
    rmSync(join(path, 'classes/Helper.class'));
    const missing = { status: 2, stderr: expect.stringMatching(/class Helper is missing.*NoClassDefFoundError/) };
    expect(cli(...RECORD)).toMatchObject(missing);
    expect(filesIn('dependent/Dependent')).toEqual(before);
    write('wrong.mjs', 'export const scaled = () => 0;');
    expect(cli('diff', ...classNamed('Dependent'), '--module', 'wrong.mjs')).toMatchObject(missing);
  });
});
