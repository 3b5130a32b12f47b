// What `java-translate` shares with this package's command. It is no public API.
import type { TranslationDiffOptions } from './commands/diff-translation.js';
import type { Report } from './report/report.js';

export { repeated } from './commands/option-values.js';
export { runProgram } from './commands/program.js';
export { onInterrupt } from './commands/progress.js';
export { reportOption, withCodeOptions } from './commands/shared-options.js';
export { totalsOf } from './check/outcome.js';
export { namesOperation } from './port/renamed.js';
export { codeBlock, type Format, FORMATS, jsonOf, paragraphs } from './report/formats.js';
export { junitDocument, junitSuites, type TestSuite } from './report/junit.js';
export type { Report } from './report/report.js';
export { shellLine } from './report/shell.js';

/** Loads all our libraries, which only a translation with `--check` should wait for. */
export async function diffTranslation(options: TranslationDiffOptions): Promise<Report> {
  const loaded = await import('./commands/diff-translation.js');
  return loaded.diffTranslation(options);
}
