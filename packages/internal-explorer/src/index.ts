export { BYTECODE_TOOLS } from './bytecode-tools.js';
export { drawCases, type Findings, type FoundCase, runCases } from './cases.js';
export { Explorer, type JavaMember, JvmRestarted } from './explorer.js';
export { JavaProblem } from './java-problem.js';
export type { Counter, Coverage, Distrusted, FileCoverage, Limit, Settings } from './messages.js';
export { replayCase, type Variant } from './variants.js';
export { inWords, type Reason } from './reasons.js';
