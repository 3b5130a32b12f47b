// What `run` and `diff` share: the port under test, the rerun command and the ending.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Adapter, type Patience } from '../adapter/adapter.js';
import { totalsOf } from '../check/outcome.js';
import type { Target } from '../check/target.js';
import { atRelease } from '../format/operation.js';
import { InputError } from '../input-error.js';
import { packagePath } from '../package-root.js';
import { packagesPort } from '../port/packages.js';
import { inProcess } from '../port/port.js';
import { type Format, FORMATS } from '../report/formats.js';
import type { Report } from '../report/report.js';

export interface CheckOptions extends Patience {
  module?: string;
  adapter?: string;
  filter?: string[];
  release?: string;
  ignoreMessages?: boolean;
  failSkipped?: boolean;
  report: Format;
}

export const DEFAULT_TIMEOUT = 10;

export async function openPort({ module, adapter, release, timeout, maxRestarts }: CheckOptions): Promise<Target> {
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
  const args = [packagePath('dist/adapter/module-host.js'), resolve(module)];
  return Adapter.start({
    label: 'the module',
    command: process.execPath,
    args,
    timeout,
    maxRestarts,
    startTimeout: 30,
  });
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Returns a command line with these words and flags, and the options that decide what the port answers. */
export function commandLine(
  words: string[],
  options: CheckOptions,
  flags: Record<string, string | number | undefined>,
): string {
  const { module, adapter, release, ignoreMessages } = options;
  const timeout = options.timeout === DEFAULT_TIMEOUT ? undefined : options.timeout;
  const pairs = Object.entries({ module, adapter, release, timeout, ...flags }).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, String(value)],
  );
  return ['java-conformance', ...words, ...pairs, ...(ignoreMessages ? ['--ignore-messages'] : [])]
    .map(shellWord)
    .join(' ');
}

export function refuseEmptyRun({ outcomes }: Pick<Report, 'outcomes'>, { filter }: CheckOptions): void {
  const { passed, failed, known, skipped } = totalsOf(outcomes);
  if (passed + failed + known > 0) return;
  if (skipped > 0) {
    throw new InputError(
      `no cases ran: all ${skipped} were skipped, such as those of ${outcomes[0].operation.signature}`,
    );
  }
  throw new InputError(`no cases ran: ${filter ? `none match --filter ${filter.join(', ')}` : 'there are none'}`);
}

/** Prints the report and returns the exit code. */
export function conclude(report: Report, options: CheckOptions): number {
  const { failed, skipped } = totalsOf(report.outcomes);
  if (options.failSkipped && skipped > 0)
    report.problems.push(`${skipped} cases were skipped, and --fail-skipped is set`);
  process.stdout.write(FORMATS[options.report](report));
  return failed + report.problems.length > 0 ? 1 : 0;
}
