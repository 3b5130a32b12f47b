// What each engine runs. It is bundled with the vectors into one script, so it needs no file access.
import './bare-shell.js';
import { failureBlocks, hashOf, parseVectorFile, totalsOf } from '../../packages/conformance/for-tools.js';
import { digitLimitFailures } from './digit-limit.js';
import { runHotLoops } from './hot-loops.js';
import { checkSuite } from './vector-check.js';

export interface EngineResult {
  passed: number;
  failed: number;
  hotLoops: number;
  /** Of the answers where Java allows 1 ulp, so that even such a difference shows. The others must be the JVM's. */
  checksum: string;
  details: string[];
}

declare const VECTOR_FILES: string[];
declare const document: { title: string } | undefined;

const suites = VECTOR_FILES.flatMap((text) => parseVectorFile(text, 'vectors'));
// These come first, while the optimiser has seen the operators do nothing else.
const loops = runHotLoops(suites);

let checksum = '';
const outcomes = suites.map((suite) => {
  const { answers, outcome } = checkSuite(suite);
  if (suite.allowsUlp) checksum = hashOf(checksum + JSON.stringify(answers));
  return outcome;
});
const { passed, failed, skipped } = totalsOf(outcomes);
const others = [...loops.failures, ...digitLimitFailures()];
const result: EngineResult = {
  passed,
  failed: failed + skipped + others.length,
  hotLoops: loops.count,
  checksum,
  details: [...failureBlocks({ outcomes, problems: [], notes: [] }).flat(), ...others],
};

const line = `RESULT ${encodeURIComponent(JSON.stringify(result))}`;
if (typeof document === 'undefined') console.log(line);
else document.title = line;
