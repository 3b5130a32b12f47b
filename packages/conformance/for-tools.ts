// All that the repository's `tools` may use of this package beyond its public API. It lies outside `src`, and so is not
// shipped. A bundle for another engine can use it too, with `node:*` marked as external: what it does not name is dropped.
export {
  catalogInputs,
  CLASSES,
  hasVectors,
  mirroredClass,
  recipeFor,
  WITHOUT_VECTORS,
} from './src/catalog/classes.js';
export { LANG3, LANG3_RELEASES } from './src/catalog/commons-libraries.js';
export { exceptionExport } from './src/catalog/java-lang/bindings.js';
export { EXCEPTION_CLASSES } from './src/catalog/java-lang/exceptions.js';
export { startMirroredJvm } from './src/catalog/mirrored-jvm.js';
export type { MirroredClass } from './src/catalog/rule.js';
export { FDLIBM_THRESHOLDS, varied } from './src/catalog/thresholds/fdlibm.js';
export { range } from './src/catalog/thresholds/sides.js';
export { type Outcome, outcomeOf, totalsOf } from './src/check/outcome.js';
export type { Answer, Fault, Target } from './src/check/target.js';
export { areNeighbours } from './src/check/verdict.js';
export { wholeNumber } from './src/commands/option-values.js';
export { hashOf } from './src/format/case-id.js';
export { groupByFile, readSuites, readText, vectorFilesIn, writeWhole } from './src/format/files.js';
export { type Case, formatCase, formatVectorFile, parseVectorFile, type Suite } from './src/format/vector-file.js';
export { Random } from './src/inputs/random.js';
export type { Input } from './src/inputs/recipe.js';
export { packagePath } from './src/package-root.js';
export { decodeValue } from './src/port/decode.js';
export { exportedName, packagesPort } from './src/port/packages.js';
export { answerWith } from './src/port/port.js';
export { failureBlocks } from './src/report/failures.js';
export type { Port } from './src/port/port.js';
