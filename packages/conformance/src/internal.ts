// What `java-translate` shares with this package's command. It is no public API.
export { DEFAULT_CASES, DEFAULT_RESTARTS, DEFAULT_TIMEOUT } from './commands/checking.js';
export { diffReport } from './commands/diff.js';
export { repeated } from './commands/option-values.js';
export { runProgram } from './commands/program.js';
export { onInterrupt, Progress } from './commands/progress.js';
export { reportOption, withCodeOptions } from './commands/shared-options.js';
export { totalsOf } from './check/outcome.js';
export { namesOperation } from './port/renamed.js';
export { codeBlock, type Format, FORMATS, jsonOf, paragraphs } from './report/formats.js';
export { junitDocument, junitSuites, type TestSuite } from './report/junit.js';
export type { Report } from './report/report.js';
export { shellLine } from './report/shell.js';
