import type { Jdk } from '@java-numerics/internal-jdk';
import { atRelease, JDK_17, type Operation } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import {
  catalogInputs,
  CLASSES,
  formatVectorFile,
  groupByFile,
  hasVectors,
  LANG3,
  LANG3_RELEASES,
  type MirroredClass,
  mirroredClass,
  recipeFor,
  startMirroredJvm,
  type Suite,
  type Target,
} from '../../packages/conformance/for-tools.js';
import { recordCases } from './record-suite.js';

const SEED = 1;
const DEFAULT_COUNT = 80;
const TIMEOUT = 60;

async function recordSuite(jvm: Target, operation: Operation): Promise<Suite> {
  const recipe = recipeFor(operation);
  const { cases, unanswered } = await recordCases(
    jvm,
    operation,
    catalogInputs(operation, SEED, recipe.count ?? DEFAULT_COUNT),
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
  const classes = CLASSES.filter((it) => defaults.some(({ operation }) => mirroredClass(operation) === it));
  const { jvm, members } = await startMirroredJvm(jdk, { release, classes, timeout: TIMEOUT });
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

export interface Recording {
  /** The text of each file, by its path in the vectors folder. */
  files: Map<string, string>;
  /** Every public member of the classes, with or without vectors. */
  members: Operation[];
}

export async function recordClasses(jdk: Jdk, classes: MirroredClass[]): Promise<Recording> {
  const { jvm, members, jdk17, notes } = await startMirroredJvm(jdk, { classes, timeout: TIMEOUT });
  const suites: Suite[] = [];
  try {
    if (notes.length > 0 && !jdk17) throw new InputError(notes.join(' '));
    for (const operation of members.filter(hasVectors)) suites.push(await recordSuite(jvm, operation));
  } finally {
    jvm.close();
  }

  const lang3 = suites.filter(({ operation }) => mirroredClass(operation)?.library === LANG3);
  for (const release of lang3.length > 0 ? LANG3_RELEASES : []) {
    suites.push(...(await recordDifferences(jdk, release, lang3)));
  }

  const files = new Map<string, string>();
  for (const [path, own] of groupByFile(suites)) {
    const [{ operation }] = own;
    const library = mirroredClass(operation)?.library;
    const origin = {
      jdk: (operation.release === JDK_17 && jdk17 ? jdk17 : jdk).version,
      library: library && `${library.artifact} ${operation.release ?? library.version}`,
    };
    files.set(path, formatVectorFile(origin, own));
  }
  return { files, members };
}
