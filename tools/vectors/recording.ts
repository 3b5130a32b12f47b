import { hasVectors, mirroredClass, recipeFor } from '../../packages/conformance/src/catalog/classes.js';
import { startMirroredJvm } from '../../packages/conformance/src/catalog/mirrored-jvm.js';
import type { Target } from '../../packages/conformance/src/check/target.js';
import { groupByFile } from '../../packages/conformance/src/format/files.js';
import { atRelease, type Operation } from '../../packages/conformance/src/format/operation.js';
import { formatVectorFile, type Suite } from '../../packages/conformance/src/format/vector-file.js';
import { InputError } from '../../packages/conformance/src/input-error.js';
import { inputsFor } from '../../packages/conformance/src/inputs/recipe.js';
import type { Jdk } from '../../packages/conformance/src/jvm/find-jdk.js';
import { LANG3, LANG3_RELEASES } from '../../packages/conformance/src/jvm/libraries.js';
import { recordCases } from '../../packages/conformance/src/jvm/record-suite.js';

const SEED = 1;
const DEFAULT_COUNT = 80;
const TIMEOUT = 60;

async function recordSuite(jvm: Target, operation: Operation): Promise<Suite> {
  const recipe = recipeFor(operation);
  const { cases, unanswered } = await recordCases(
    jvm,
    operation,
    inputsFor(operation, recipe, SEED, recipe.count ?? DEFAULT_COUNT),
  );
  if (unanswered.length > 0) {
    throw new InputError(
      `no answer for ${operation.signature} of ${unanswered[0].args.join(', ')}: ${unanswered[0].fault}`,
    );
  }
  return { operation, allowsUlp: recipe.allowsUlp ?? false, cases };
}

/** Asks another release the same questions, and keeps the cases that it answers differently. */
async function recordDifferences(jdk: Jdk, release: string, defaults: Suite[]): Promise<Suite[]> {
  const { jvm, members } = await startMirroredJvm(jdk, { release, filter: ['lang3'], timeout: TIMEOUT });
  const signatures = (operations: Operation[]): string => operations.map(({ signature }) => signature).join();
  if (signatures(members.filter(hasVectors)) !== signatures(defaults.map(({ operation }) => operation))) {
    throw new InputError(`Commons Lang ${release} has other members than ${LANG3.version}`);
  }
  const suites: Suite[] = [];
  for (const usual of defaults) {
    const own = await recordSuite(jvm, usual.operation);
    const cases = own.cases.filter(({ expected }, index) => expected !== usual.cases[index].expected);
    if (cases.length > 0) suites.push({ ...own, operation: atRelease(own.operation, release), cases });
  }
  jvm.close();
  return suites;
}

/** Returns the text of each file, by its path in the vectors folder. */
export async function recordAll(jdk: Jdk): Promise<Map<string, string>> {
  const { jvm, members } = await startMirroredJvm(jdk, { timeout: TIMEOUT });
  const suites: Suite[] = [];
  for (const operation of members.filter(hasVectors)) suites.push(await recordSuite(jvm, operation));
  jvm.close();

  const lang3 = suites.filter(({ operation }) => mirroredClass(operation)?.library === LANG3);
  for (const release of LANG3_RELEASES) suites.push(...(await recordDifferences(jdk, release, lang3)));

  // The list of members lets a test without Java find one that has no vectors.
  const files = new Map([['members.txt', members.map(({ signature }) => `${signature}\n`).join('')]]);
  for (const [path, own] of groupByFile(suites)) {
    const [{ operation }] = own;
    const library = mirroredClass(operation)?.library;
    const origin = {
      jdk: jdk.version,
      library: library && `${library.artifact} ${operation.release ?? library.version}`,
    };
    files.set(path, formatVectorFile(origin, own));
  }
  return files;
}
