import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { COMMAND, scratchFolder } from '../../test/scratch-folder.js';
import { packagePath } from '../package-root.js';

const { path, cli, write, read } = scratchFolder();
const HEADER = '#java-numerics-vectors\t1\n#operation\tT.twice(int):int\n';
write('twice.tsv', HEADER + [1, 2, 3, 4].map((n) => `int:${n}\t=>\tint:${2 * n}\n`).join(''));

test.each(['module', 'commonjs'])('TypeScript loads with its imports and tsconfig in a project of type %s', (type) => {
  mkdirSync(join(path, type, 'src'), { recursive: true });
  write(`${type}/package.json`, JSON.stringify({ type }));
  write(`${type}/tsconfig.json`, '{ /* aliases */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  write(`${type}/src/factor.ts`, 'export enum Factor { Two = 2 }');
  write(`${type}/src/times.ts`, 'export const times = (a: number, b: number): number => a * b;');
  write(
    `${type}/src/port.ts`,
    `import { Factor } from '@/factor'; import { times } from './times.js';
     export default class T { static twice(n: number): number { return times(n, Factor.Two); } }`,
  );
  expect(cli('run', 'twice.tsv', '--module', `${type}/src/port.ts`).stdout).toMatch(/\n4 passed, 0 failed\n$/);
});

test.each([
  ['syntax.ts', 'export const twice = (n: number => 2;', /syntax\.ts:1:\d+/],
  ['imports.mjs', "import './absent.mjs';", /Cannot find module .*absent\.mjs/],
  ['throws.mjs', "\nthrow new Error('no luck');", /no luck \(at .*throws\.mjs:2:/],
])('%s, which does not load, gets one line that says why', (name, source, cause) => {
  write(name, source);
  const { status, stderr } = cli('run', 'twice.tsv', '--module', name);
  expect(status).toBe(2);
  expect(stderr).toMatch(cause);
  expect(stderr).toMatch(/^error: .*cannot load .*\n$/);
});

test('no reply is lost when stdout is non-blocking and full', async () => {
  write('touch.cjs', 'process.stdout;');
  write('long.mjs', "export const text = () => 'x'.repeat(100000);");
  const args = ['--require', './touch.cjs', packagePath('dist/adapter/module-host.js'), join(path, 'long.mjs')];
  const host = spawn(process.execPath, args, { cwd: path });
  host.stdin.end('1\tT.text():String\n'.repeat(40));
  await once(host.stdout, 'readable');
  await setTimeout(500);
  const output = (await host.stdout.toArray()).join('');
  expect(output.match(/^1\t"x{100000}"$/gm)).toHaveLength(40);
});

/** Starts a run whose port answers the first cases and hangs on the last, and waits until it does. */
async function hungRun(name) {
  write(
    `${name}.mjs`,
    `import { writeFileSync } from 'node:fs';
     export function twice(n) { if (n < 4) return 2; writeFileSync('${name}.pid', String(process.pid)); for (;;); }`,
  );
  const args = [COMMAND, 'run', 'twice.tsv', '--module', `${name}.mjs`, '--timeout', '100'];
  // No core file for SIGQUIT.
  const runner = spawn('sh', ['-c', 'ulimit -c 0; exec "$@"', 'sh', process.execPath, ...args], { cwd: path });
  await vi.waitUntil(() => existsSync(join(path, `${name}.pid`)) && read(`${name}.pid`), 60_000);
  return { runner, pid: read(`${name}.pid`) };
}

const isRunning = (pid) => /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);
const posix = test.skipIf(process.platform === 'win32');

posix.each(['SIGQUIT', 'SIGKILL'])('a hung module does not outlive a runner that gets %s', async (signal) => {
  const { runner, pid } = await hungRun(signal);
  expect(isRunning(pid)).toBe(true);
  runner.kill(signal);
  await vi.waitUntil(() => !isRunning(pid), { timeout: 20_000, interval: 200 });
});

posix('a slow port shows progress off a terminal, and Ctrl-C prints the results so far', async () => {
  const { runner } = await hungRun('slow');
  const output = runner.stdout.toArray();
  expect(String(await once(runner.stderr, 'data'))).toMatch(/^\d+ s \[1\/1\] T\.twice\(int\): 1 passed/);
  runner.kill('SIGINT');
  expect(await once(runner, 'exit')).toEqual([130, null]);
  expect((await output).join('')).toMatch(/T\.twice\(2\)\n {4}Java: {2}4[^]*interrupted/);
});
