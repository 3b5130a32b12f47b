// Fixes random methods, and compares what they then do with what the JVM does.
import { pathToFileURL } from 'node:url';
import { type Jdk, jdkTool } from '@java-numerics/internal-jdk';
import { buildSync } from 'esbuild';
import { output } from '../programs.js';
import { type Batch, writeBatches } from './batches.js';
import type { Project, RuleFilter } from './project.js';
import { Subject, type Value } from './subject.js';

export interface TrialResult {
  /** How many methods give the JVM's answer to each call. */
  agreed: number;
  /** Differences from the JVM, type errors, and reports that outlast `--fix`. */
  problems: string[];
}

export interface TrialOptions {
  isOn?: RuleFilter;
  /** Is told of each problem as it is found. */
  onProblem?: (problem: string) => void;
}

const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

function javaText(value: Value): string {
  if (typeof value === 'string') return String(value.charCodeAt(0));
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Compiles and runs the Java, and returns a line for each call, in order. */
async function javaOutcomes(project: Project, batches: Batch[], jdk: Jdk): Promise<string[]> {
  const run = (tool: string, args: string[]): Promise<string> => output(jdkTool(jdk.home, tool), args, project.folder);
  const sources = ['Subject', ...batches.flatMap(({ name, sharedName }) => [name, sharedName])].map(
    (name) => `${name}.java`,
  );
  await run('javac', [...QUICK_START.map((flag) => `-J${flag}`), '-nowarn', '-d', 'classes', ...sources]);
  const lines = batches.flatMap(({ name, methods }) =>
    methods.flatMap((method) => method.calls.map((args) => [name, method.name, ...args.map(javaText)].join(' '))),
  );
  project.write('calls.txt', lines.join('\n'));
  return (await run('java', [...QUICK_START, '-cp', 'classes', 'Subject', 'calls.txt'])).split(/\r?\n/);
}

/** Returns a line for each method that differs from Java on any call. */
async function differences(project: Project, batch: Batch, expected: string[]): Promise<string[]> {
  const compiled = `${batch.name}.mjs`;
  const entryPoints = [project.path(`${batch.name}.ts`)];
  buildSync({
    entryPoints,
    outfile: project.path(compiled),
    bundle: true,
    packages: 'external',
    format: 'esm',
    logLevel: 'error',
  });
  const port = (await import(pathToFileURL(project.path(compiled)).href)) as Record<
    string,
    Parameters<Subject['outcomeOf']>[0]
  >;
  return batch.methods.flatMap(({ name, calls }, index) => {
    const wrong = calls.find(
      (args, call) => new Subject().outcomeOf(port[name], args) !== expected[index * calls.length + call],
    );
    return wrong ? `${batch.name}.${name}(${wrong.map(javaText).join(', ')}) differs from Java` : [];
  });
}

/** Runs the trial in `project`, on `count` methods. The same seed gives the same methods. */
export async function runTrial(
  project: Project,
  count: number,
  seed: string,
  jdk: Jdk,
  { isOn, onProblem }: TrialOptions = {},
): Promise<TrialResult> {
  const batches = writeBatches(project, count, seed);
  const outcomes = await javaOutcomes(project, batches, jdk);
  const result: TrialResult = { agreed: count, problems: [] };
  const note = (problem: string): void => {
    result.problems.push(problem);
    onProblem?.(problem);
  };
  for (const batch of batches) {
    const expected = outcomes.splice(0, batch.methods.flatMap(({ calls }) => calls).length);

    const reports = [
      ...(await project.fix(`${batch.name}.ts`, isOn)),
      ...(await project.fix(`${batch.sharedName}.ts`, isOn)),
    ];
    const wrong = await differences(project, batch, expected);
    result.agreed -= wrong.length;
    [...reports, ...wrong].forEach(note);
  }
  project.typeErrors(batches.map(({ name }) => `${name}.ts`)).forEach(note);
  return result;
}
