// What `run` and `diff` share: the port under test, the rerun command and the ending.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { atRelease } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { Adapter, type Patience } from '../adapter/adapter.js';
import { totalsOf } from '../check/outcome.js';
import type { Target } from '../check/target.js';
import type { Allowances } from '../check/verdict.js';
import { packagePath } from '../package-root.js';
import { packagesPort } from '../port/packages.js';
import { inProcess } from '../port/port.js';
import { ignoredNote, indexAdvice, leewayNotes } from '../report/advice.js';
import { type Format, FORMATS } from '../report/formats.js';
import { type Report, unobservedLines } from '../report/report.js';
import { shellLine } from '../report/shell.js';

export interface CheckOptions extends Patience, Allowances {
  module?: string;
  /** Node's options for the process that runs the module. */
  nodeOptions?: string[];
  adapter?: string;
  filter?: string[];
  release?: string;
  ignoreException?: string[];
  failSkipped?: boolean;
  report: Format;
}

export const DEFAULT_TIMEOUT = 10;
export const DEFAULT_RESTARTS = 10;
export const DEFAULT_CASES = 1000;

export async function openPort(options: CheckOptions): Promise<Target> {
  const { module, nodeOptions = [], adapter, release, timeout, maxRestarts } = options;
  if (adapter !== undefined) {
    if (adapter.trim() === '') throw new InputError('--adapter needs a command');
    return Adapter.start({ label: 'the adapter', command: adapter, timeout, maxRestarts });
  }
  if (module === undefined) {
    return inProcess((operation) => {
      const isVersioned = release !== undefined && operation.className.startsWith('org.apache.commons.lang3.');
      return packagesPort(isVersioned ? atRelease(operation, release) : operation);
    });
  }
  if (!existsSync(module)) throw new InputError(`cannot read ${module}: no such file`);
  const args = [...nodeOptions, packagePath('dist/adapter/module-host.js'), resolve(module)];
  return Adapter.start({
    label: 'the module',
    command: process.execPath,
    args,
    timeout,
    maxRestarts,
    startTimeout: 30,
  });
}

type FlagValue = string | number | boolean | readonly string[] | undefined;

function flagWords([flag, value]: [string, FlagValue]): string[] {
  if (typeof value === 'object') return value.flatMap((item) => [`--${flag}`, item]);
  if (value === undefined || value === false) return [];
  return value === true ? [`--${flag}`] : [`--${flag}`, String(value)];
}

/** Returns a command line with these words and flags, and the options that decide what the port answers. */
export function commandLine(words: string[], options: CheckOptions, flags: Record<string, FlagValue>): string {
  const { module, adapter, release, ignoreMessages, ignoreException, anyOrder } = options;
  const timeout = options.timeout === DEFAULT_TIMEOUT ? undefined : options.timeout;
  const allowed = { 'ignore-messages': ignoreMessages, 'ignore-exception': ignoreException, 'any-order': anyOrder };
  const all = { module, adapter, release, timeout, ...flags, ...allowed };
  return shellLine(['java-conformance', ...words, ...Object.entries(all).flatMap(flagWords)]);
}

/** Returns a note if the JDK with this feature number, such as 17, prints numbers otherwise than our packages. */
export function olderJdkNote(feature: number): string[] {
  const note =
    'JDK 18 and earlier print some doubles and floats differently from JDK 25. ' +
    'For their digits, use the jdk17 entries of java-double and java-text.';
  return feature < 19 ? [note] : [];
}

export function refuseEmptyRun({ outcomes, leftOut = [], ignored = 0 }: Report, { filter }: CheckOptions): void {
  const { passed, failed, known, skipped } = totalsOf(outcomes);
  if (passed + failed + known > 0) return;
  const example = outcomes.find((outcome) => outcome.skipped > 0);
  if (example) {
    const cause = [example.operation.signature, ...Object.keys(example.skipReasons).slice(0, 1)].join(': ');
    throw new InputError(`no cases ran: all ${skipped} were skipped, such as those of ${cause}`);
  }
  if (leftOut.length > 0) {
    throw new InputError(
      `no cases ran: every member was skipped, such as ${leftOut[0].signature}: ${leftOut[0].reason}`,
    );
  }
  if (ignored > 0) throw new InputError(`no cases ran: --ignore-exception dropped all ${ignored}`);
  throw new InputError(`no cases ran: ${filter ? `none match --filter ${filter.join(', ')}` : 'there are none'}`);
}

function skipProblems({ outcomes, leftOut = [] }: Report): string[] {
  const counts = {
    cases: totalsOf(outcomes).skipped,
    members: leftOut.length,
    accessors: unobservedLines(outcomes).length,
  };
  return Object.entries(counts).flatMap(([what, count]) =>
    count > 0 ? [`${count} ${what} were skipped, and --fail-skipped is set`] : [],
  );
}

/** Adds the problems and the notes that follow from the options. */
export function completed(report: Report, options: CheckOptions): Report {
  const problems = [...report.problems, ...(options.failSkipped ? skipProblems(report) : [])];
  const notes = [
    ...ignoredNote(report.ignored ?? 0, options.ignoreException),
    ...leewayNotes(report),
    ...indexAdvice(report),
    ...report.notes,
  ];
  return { ...report, problems, notes };
}

/** Prints the report and returns the exit code. */
export function conclude(report: Report, options: CheckOptions): number {
  const whole = completed(report, options);
  process.stdout.write(FORMATS[options.report](whole));
  return totalsOf(whole.outcomes).failed + whole.problems.length > 0 ? 1 : 0;
}

/** Prints the results so far. They count as a failure, so that no reader takes them for a whole run's. */
export function concludeEarly(report: Report, options: CheckOptions): void {
  conclude({ ...report, problems: ['The run was interrupted, and these are the results so far.'] }, options);
}
