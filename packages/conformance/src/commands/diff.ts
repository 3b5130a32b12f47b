import { namesUserCode } from '@java-numerics/internal-jdk';
import { checkWritable } from '../format/files.js';
import { addSuites } from '../format/store.js';
import type { Origin, Suite } from '../format/vector-file.js';
import type { Report } from '../report/report.js';
import { conclude, concludeEarly, refuseEmptyRun } from './checking.js';
import { diffMirrored } from './diff-mirrored.js';
import { diffOwn } from './diff-own.js';
import { type DiffOptions, DiffRun } from './diff-run.js';
import { onInterrupt } from './progress.js';

/** Adds the examples to the vectors in a folder, and returns any notes. The reason makes `record` keep them. */
function saveDifferences({ outcomes }: Report, run: DiffRun, folder: string): string[] {
  const byOrigin = new Map<string, Suite[]>();
  for (const { operation, allowsUlp, failures } of outcomes.filter(({ failures }) => failures.length > 0)) {
    const cases = failures.map(({ args, expected, alternatives, reason = 'found by diff' }) => ({
      args,
      expected,
      alternatives,
      reason,
    }));
    const key = JSON.stringify(run.originOf?.(operation));
    byOrigin.set(key, [...(byOrigin.get(key) ?? []), { operation, allowsUlp, cases }]);
  }
  return [...byOrigin].flatMap(([origin, suites]) => addSuites(folder, JSON.parse(origin) as Origin, suites));
}

export async function diff(options: DiffOptions): Promise<number> {
  const { out } = options;
  if (out !== undefined) checkWritable(out);
  const run = new DiffRun(options);
  const stopListening = onInterrupt(() => concludeEarly(run.reportSoFar(false), options));
  try {
    await (namesUserCode(options) ? diffOwn : diffMirrored)(run, options);
    const report = run.reportSoFar(out !== undefined);
    refuseEmptyRun(report, options);
    if (out !== undefined) report.notes.unshift(...saveDifferences(report, run, out));
    return conclude(report, options);
  } finally {
    stopListening();
    run.close();
  }
}
