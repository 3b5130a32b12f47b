// `diff` as `java-translate --check` runs it.
import type { Report } from '../report/report.js';
import { completed, DEFAULT_CASES, DEFAULT_RESTARTS, DEFAULT_TIMEOUT } from './checking.js';
import { diffOwn } from './diff-own.js';
import { type DiffOptions, DiffRun } from './diff-run.js';

export type TranslationDiffOptions = Omit<DiffOptions, 'cases' | 'timeout' | 'maxRestarts' | 'out'>;

/** Returns the report and does not print it. It may hold no case. */
export async function diffTranslation(given: TranslationDiffOptions): Promise<Report> {
  const options = { ...given, cases: DEFAULT_CASES, timeout: DEFAULT_TIMEOUT, maxRestarts: DEFAULT_RESTARTS };
  const run = new DiffRun(options);
  try {
    await diffOwn(run, options);
    return completed(run.reportSoFar(false), options);
  } finally {
    run.close();
  }
}
