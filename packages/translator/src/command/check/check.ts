// `--check`: conformance's `diff` on the files that were just written.
import { join } from 'node:path';
import { diffTranslation, type Format, type Report, totalsOf } from '@java-numerics/conformance/internal';
import { type CodeOptions, ToolError } from '@java-numerics/internal-jdk';
import { messageOf } from '@java-numerics/internal-jdk/input-error';
import type { Translation } from '../../translation.js';
import { reachesStub } from './stubs.js';

export interface CheckOptions extends CodeOptions {
  out: string;
  jdk: string;
  report: Format;
}

/** The same input gives the same verdict. */
const SEED = 1;
/** Another process loads it, so it is the built file even where this one runs from source. */
const LEND_LIBRARIES = new URL('../../../dist/command/check/lend-libraries.js', import.meta.url);

export function unfinishedCheck(cause: string, notes: string[] = []): Report {
  return { outcomes: [], notes, problems: [`The check did not finish: ${cause}`] };
}

function diffOf({ stubs, filters }: Translation, { out, ...options }: CheckOptions): Promise<Report> {
  return diffTranslation({
    ...options,
    module: join(out, 'index.ts'),
    nodeOptions: ['--import', LEND_LIBRARIES.href],
    filter: filters.length > 0 ? filters : undefined,
    hasStubs: stubs.length > 0,
    reachesStub: (operation) => reachesStub(operation, stubs),
    seed: SEED,
  });
}

/** Never throws: the files are written by now, so whatever goes wrong is a problem in the report. */
export async function checkTranslation(translation: Translation, options: CheckOptions): Promise<Report> {
  try {
    const report = await diffOf(translation, options);
    const { passed, failed } = totalsOf(report.outcomes);
    if (passed + failed === 0) report.problems.push('The check compared nothing, so it has not passed.');
    return report;
  } catch (error) {
    return unfinishedCheck(messageOf(error), error instanceof ToolError ? error.output.trimEnd().split(/\r?\n/) : []);
  }
}
