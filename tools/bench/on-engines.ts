import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { fromNpm } from '../engines/from-npm.js';
import { nameOf, needsJvm, type Result } from './contest.js';
import type { Settings } from './in-engine.js';

/** The first is the reference, for which the targets are set. */
export const ENGINES = { node24: 'Node 24', node26: 'Node 26', bun: 'Bun', node20: 'Node 20' };
export type Engine = keyof typeof ENGINES;

export interface Run {
  label: string;
  version: string;
  /** In the same order for every engine. */
  results: Result[];
}

async function runOn(engine: Engine, settings: Settings): Promise<Run> {
  const { binary, args, version } = await fromNpm(engine);
  const loader = engine === 'bun' ? [] : ['--import', import.meta.resolve('tsx')];
  const script = fileURLToPath(new URL('in-engine.ts', import.meta.url));
  const child = spawn(binary, [...args, ...loader, script, JSON.stringify(settings)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const run: Run = { label: ENGINES[engine], version, results: [] };
  createInterface(child.stdout).on('line', (line) => {
    const result = JSON.parse(line) as Result;
    console.error(`${run.label}: ${(result.ourTime / result.peerTime).toFixed(2)}  ${nameOf(result)}`);
    run.results.push(result);
  });
  const [code, signal] = await once(child, 'close');
  if (code !== 0) throw new InputError(`the benchmark failed on ${run.label}, with ${signal ?? `exit code ${code}`}`);
  if (run.results.length === 0) throw new InputError(`no work has ${JSON.stringify(settings.filter)} in its name`);
  return run;
}

/** Runs the contests on one engine after another, with progress on stderr. The JVM's side is timed only once. */
export async function runOnEach(engines: Engine[], settings: Omit<Settings, 'jvmTimes'>): Promise<Run[]> {
  const runs: Run[] = [];
  for (const engine of engines) {
    const times = (runs.at(0)?.results ?? []).filter(needsJvm).map((result) => [nameOf(result), result.peerTime]);
    runs.push(await runOn(engine, { ...settings, jvmTimes: Object.fromEntries(times) }));
  }
  return runs;
}
