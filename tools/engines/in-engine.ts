// What each engine runs. It is bundled with the vectors into one script, so it needs no file access.
import { BigInteger } from '@java-numerics/java-bignum';
import { ArithmeticException } from '@java-numerics/java-lang';
import { outcomeOf, totalsOf } from '../../packages/conformance/src/check/outcome.js';
import { hashOf } from '../../packages/conformance/src/format/case-id.js';
import { parseVectorFile } from '../../packages/conformance/src/format/vector-file.js';
import { packagesPort } from '../../packages/conformance/src/port/packages.js';
import { answerWith } from '../../packages/conformance/src/port/port.js';
import { failureBlocks } from '../../packages/conformance/src/report/report.js';

export interface EngineResult {
  passed: number;
  failed: number;
  /** Of every answer, so that even a difference within Java's 1 ulp shows. */
  checksum: string;
  details: string[];
}

declare const VECTOR_FILES: string[];
declare const document: { title: string } | undefined;

/** Each engine has its own limit for a bigint, and must never be the one to say so. */
function limitFailures(): string[] {
  return [300_000, 315_600, 320_000, 1_000_000].flatMap((zeros) => {
    try {
      const power = BigInteger.TEN.pow(zeros);
      power.add(power).multiply(power);
      return [];
    } catch (error) {
      const isRefusal = error instanceof ArithmeticException && error.message.includes('limit of');
      return isRefusal ? [] : [`10^${zeros}: ${String(error)}`];
    }
  });
}

let checksum = '';
const outcomes = VECTOR_FILES.flatMap((text) => parseVectorFile(text, 'vectors')).map((suite) => {
  const implementation = packagesPort(suite.operation);
  const answers = suite.cases.map(({ args }) => answerWith(implementation, suite.operation, args));
  checksum = hashOf(checksum + JSON.stringify(answers));
  return outcomeOf(suite, answers);
});
const { passed, failed, skipped } = totalsOf(outcomes);
const limits = limitFailures();
const details = [...failureBlocks({ outcomes, problems: [], notes: [] }).flat(), ...limits];
const result: EngineResult = { passed, failed: failed + skipped + limits.length, checksum, details };

const line = `RESULT ${encodeURIComponent(JSON.stringify(result))}`;
if (typeof document === 'undefined') console.log(line);
else document.title = line;
