import { InputError } from '@java-numerics/internal-jdk/input-error';
import { outcomeOf } from './check/outcome.js';
import { filterSuites } from './check/select.js';
import { readSuites } from './format/files.js';
import type { Suite } from './format/vector-file.js';
import { modulePort } from './port/module.js';
import { packagesPort } from './port/packages.js';
import { answerWith } from './port/port.js';
import { memberLines } from './report/failures.js';
import { divergenceOf } from './report/java-source.js';

/** A case on which the port and Java differ. */
export interface Difference {
  /** The id that `--filter` and known-failure lists take. */
  id: string;
  /** The call as Java source, after any calls that lead up to it. */
  call: string;
  /** Java's result, in decimal and in bits. */
  expected: string;
  /** The port's result, in decimal and in bits. */
  actual: string;
}

/** How a port fared on one operation. */
export interface CheckResult {
  /** The number of cases that agree with Java. */
  passed: number;
  /** The number of cases that the port has no function for. */
  skipped: number;
  /** The cases that do not agree. */
  differences: Difference[];
}

/** The recorded cases of one Java operation. */
export interface VectorSuite {
  /** The Java signature, such as `java.lang.Math.abs(int):int`. */
  readonly operation: string;
  /** Runs the cases against a module's exports, matched as `--module` does, or by default against java-numerics. */
  check(port?: object): CheckResult;
  /** Like `check`, but throws an `Error` that shows the differences, or says that no case ran. */
  assert(port?: object): void;
}

function publicSuite(suite: Suite): VectorSuite {
  const { operation, cases } = suite;
  const run = (port: object | undefined): ReturnType<typeof outcomeOf> => {
    const implementation = port ? modulePort(port) : packagesPort(operation);
    return outcomeOf(
      suite,
      cases.map(({ args }) => answerWith(implementation, operation, args)),
    );
  };
  return {
    operation: operation.signature,
    check(port) {
      const { passed, skipped, failures } = run(port);
      const differences = failures.map((failure) => {
        const { call, expectedText, actualText } = divergenceOf(failure, suite);
        return { id: failure.id, call, expected: expectedText, actual: actualText };
      });
      return { passed, skipped, differences };
    },
    assert(port) {
      const outcome = run(port);
      if (outcome.failed > 0) throw new Error(memberLines({}, outcome).join('\n'));
      if (outcome.passed > 0) return;
      const reasons = Object.keys(outcome.skipReasons).join('; ');
      throw new Error(`The port has no function for ${operation.signature}: ${reasons}`);
    },
  };
}

/**
 * Returns a suite for each operation in the vector files and folders at `paths`, or in the bundled vectors. `filter`
 * keeps the signatures that contain it, or the case with that id.
 *
 * @throws Error if a file is unreadable or malformed, or no case is left.
 * @example for (const suite of loadVectors({ paths: ['vectors'] })) test(suite.operation, () => suite.assert(port));
 */
export function loadVectors(options: { paths?: readonly string[]; filter?: string } = {}): VectorSuite[] {
  const { paths = [], filter } = options;
  const suites = filterSuites(readSuites(paths), filter === undefined ? [] : [filter]).filter(
    ({ cases }) => cases.length > 0,
  );
  if (suites.length === 0)
    throw new InputError(filter === undefined ? 'There are no cases' : `No case matches ${filter}`);
  return suites.map(publicSuite);
}
