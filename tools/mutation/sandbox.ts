import { type ChildProcess, fork } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../workspace.js';
import type { Check, Reply } from './in-sandbox.js';

/** A module is never unloaded, so a process takes only so many bundles. */
const BUNDLES_IN_A_PROCESS = 100;

/** Runs checks on bundles in another process, and starts a new one when a mutant has ended it. */
export class Sandbox {
  private readonly folder = mkdtempSync(join(tmpdir(), 'java-numerics-mutation-'));
  private readonly script = join(this.folder, 'in-sandbox.mjs');
  private child: ChildProcess | undefined;
  private bundles = 0;

  constructor() {
    const entryPoints = [join(ROOT, 'tools', 'mutation', 'in-sandbox.ts')];
    buildSync({ entryPoints, outfile: this.script, bundle: true, format: 'esm', platform: 'node' });
    process.once('exit', this.close);
  }

  /** Returns how a bundle's checks went, or `undefined` if one hung or crashed the process. */
  async ask(code: string, task: { survey: string[] } | { checks: Check[] }): Promise<Reply | undefined> {
    if (++this.bundles % BUNDLES_IN_A_PROCESS === 0) this.stop();
    const bundle = join(this.folder, `${this.bundles}.mjs`);
    writeFileSync(bundle, code);
    const child = (this.child ??= fork(this.script, { execArgv: ['--max-old-space-size=1500'], stdio: 'ignore' }));
    const reply = await new Promise<Reply | undefined>((resolve, reject) => {
      child.once('message', resolve).once('error', reject);
      child.once('exit', () => resolve(undefined));
      child.send({ bundle, ...task });
    });
    for (const event of ['message', 'error', 'exit']) child.removeAllListeners(event);
    if (!reply) this.stop();
    rmSync(bundle);
    return reply;
  }

  private stop(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  };
}
