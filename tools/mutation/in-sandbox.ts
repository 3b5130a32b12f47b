// The process in which a bundle meets its checks. A mutant may hang it or crash it.
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { messageOf } from '@java-numerics/internal-jdk/input-error';
import { readSuites, type Suite } from '../../packages/conformance/for-tools.js';
import type { Bundle } from './bundler.js';
import type { Test } from './vitest-stand-in.js';

/** A file of vectors, or one test. */
export interface Check {
  file: string;
  title: string;
  /** Which of the file's tests it is. */
  index?: number;
  /** What it took on the unmutated code, in milliseconds of CPU. */
  cost: number;
  probes: number[];
  /** Whether it reads a constant, which it can do without a call. */
  isField?: boolean;
}

export type Request = { bundle: string } & ({ survey: string[] } | { checks: Check[] });

export interface Reply {
  /** What a survey found. */
  checks?: Check[];
  /** The probes that importing the libraries reached. */
  onImport?: number[];
  failure?: { check?: Check; message: string };
}

const reachedProbes = new Set<number>();
Object.assign(globalThis, { reachedProbes });

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

// The limit is on CPU time, so a busy machine kills no mutant. A thread can enforce it while this one is stuck.
const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Infinity);
const WATCHDOG = `
  const { workerData: deadline } = require('node:worker_threads');
  setInterval(() => {
    const { user, system } = process.cpuUsage();
    if ((user + system) / 1000 > deadline[0]) process.kill(process.pid, 'SIGKILL');
  }, 100);`;
new Worker(WATCHDOG, { eval: true, workerData: deadline }).unref();

const SURVEY_LIMIT = 120_000;
const limitFor = (cost: number): number => 1500 + 5 * cost;

function allow(milliseconds: number): void {
  deadline[0] = cpuTime() + milliseconds;
}

const suitesByFile = new Map<string, Suite[]>();

function suitesIn(file: string): Suite[] {
  const suites = suitesByFile.get(file) ?? readSuites([file]);
  suitesByFile.set(file, suites);
  return suites;
}

function checkVectors(bundle: Bundle, file: string): void {
  const failed = suitesIn(file).find((suite) => !bundle.passes(suite));
  if (failed) throw new Error(`vectors of ${failed.operation.signature} fail`);
}

async function measured(run: () => unknown): Promise<Pick<Check, 'cost' | 'probes'>> {
  reachedProbes.clear();
  allow(SURVEY_LIMIT);
  const start = cpuTime();
  await run();
  return { cost: cpuTime() - start, probes: [...reachedProbes] };
}

/** Runs every check in some files, and notes what each costs and reaches. */
async function survey(bundle: Bundle, files: string[]): Promise<Reply> {
  const checks: Check[] = [];
  const onImport = [...reachedProbes];
  for (const file of files) {
    let title = '';
    try {
      if (!(file in bundle.testsIn)) {
        const isField = suitesIn(file).some(({ operation }) => operation.kind === 'field');
        checks.push({ file, title, isField, ...(await measured(() => checkVectors(bundle, file))) });
        continue;
      }
      let tests: Test[] = [];
      const loading = await measured(async () => (tests = await bundle.testsIn[file]()));
      for (const [index, test] of tests.entries()) {
        title = test.title;
        const { cost, probes } = await measured(() => test.run());
        checks.push({ file, title, index, cost: cost + loading.cost, probes: [...probes, ...loading.probes] });
      }
    } catch (error) {
      return { failure: { message: `${file} ${title}: ${messageOf(error)}` } };
    }
  }
  return { checks, onImport };
}

async function firstFailure(bundle: Bundle, checks: Check[]): Promise<Reply> {
  const loaded = new Map<string, Test[]>();
  for (const check of checks) {
    const { file, index, cost } = check;
    allow(limitFor(cost));
    try {
      if (index === undefined) {
        checkVectors(bundle, file);
      } else {
        const tests = loaded.get(file) ?? (await bundle.testsIn[file]());
        loaded.set(file, tests);
        await tests[index].run();
      }
    } catch (error) {
      return { failure: { check, message: messageOf(error) } };
    }
  }
  return {};
}

async function answer(request: Request): Promise<Reply> {
  let bundle: Bundle;
  try {
    allow(limitFor(500));
    bundle = (await import(pathToFileURL(request.bundle).href)) as Bundle;
  } catch (error) {
    return { failure: { message: messageOf(error) } };
  }
  return 'survey' in request ? survey(bundle, request.survey) : firstFailure(bundle, request.checks);
}

process.on('message', async (request: Request) => {
  const reply = await answer(request);
  allow(Infinity);
  process.send?.(reply);
});
