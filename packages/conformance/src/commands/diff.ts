import { join } from 'node:path';
import { catalogInputs, hasVectors, recipeFor } from '../catalog/classes.js';
import { startMirroredJvm } from '../catalog/mirrored-jvm.js';
import { compareInputs } from '../check/compare-inputs.js';
import { emptyOutcome, type Outcome } from '../check/outcome.js';
import { matchesFilters } from '../check/select.js';
import type { Target } from '../check/target.js';
import { groupByFile, writeWhole } from '../format/files.js';
import type { Operation } from '../format/operation.js';
import { formatVectorFile } from '../format/vector-file.js';
import { InputError } from '../input-error.js';
import { inputsFor, type Recipe } from '../inputs/recipe.js';
import { findJdks, type Jdk, REFERENCE_JDK } from '../jvm/find-jdk.js';
import { loadUserClass } from '../jvm/user-class.js';
import type { Report } from '../report/report.js';
import { type CheckOptions, commandLine, conclude, openPort, refuseEmptyRun } from './checking.js';
import { Progress } from './progress.js';

export interface DiffOptions extends CheckOptions {
  classpath?: string;
  class?: string;
  jdk?: string;
  cases: number;
  seed?: number;
  out?: string;
}

interface Reference {
  jdk: Jdk;
  jvm: Target;
  subjects: { operation: Operation; recipe: Recipe }[];
  notes: string[];
}

async function openReference(options: DiffOptions): Promise<Reference> {
  const { classpath, class: className, release, filter = [], timeout } = options;
  if (classpath === undefined && className === undefined) {
    const [jdk] = findJdks({ oldest: REFERENCE_JDK, home: options.jdk }).sort((a, b) => a.feature - b.feature);
    const { jvm, members, notes } = await startMirroredJvm(jdk, { release, filter, timeout });
    const subjects = members.filter(hasVectors).map((operation) => ({ operation, recipe: recipeFor(operation) }));
    return { jdk, jvm, subjects, notes };
  }
  if (classpath === undefined || className === undefined || (options.module ?? options.adapter) === undefined) {
    throw new InputError('to check your own port, give --classpath, --class, and --module or --adapter');
  }
  const { jdk, jvm, operations, skipped } = await loadUserClass({ ...options, classpath, class: className });
  const notes =
    jdk.feature < 19
      ? [...skipped, 'JDK 18 and earlier print some doubles and floats differently from JDK 25.']
      : skipped;
  const subjects = operations
    .filter((it) => matchesFilters(it, filter))
    .map((operation) => ({ operation, recipe: {} }));
  return { jdk, jvm, subjects, notes };
}

async function compareAll(
  { jvm, subjects }: Reference,
  port: Target,
  seed: number,
  options: DiffOptions,
): Promise<Outcome[]> {
  const progress = new Progress();
  const outcomes: Outcome[] = [];
  for (const [index, { operation, recipe }] of subjects.entries()) {
    const allowsUlp = recipe.allowsUlp ?? false;
    if (!port.supports(operation)) {
      outcomes.push({
        ...emptyOutcome(operation, allowsUlp),
        skipped: operation.argumentTypes.length > 0 ? options.cases : 1,
      });
      continue;
    }
    const comparison = { operation, port, allowsUlp, ignoreMessages: options.ignoreMessages };
    const inputs =
      options.class === undefined
        ? catalogInputs(operation, seed, options.cases)
        : inputsFor(operation, recipe, seed, options.cases);
    const name = `[${index + 1}/${subjects.length}] ${operation.simpleClassName}.${operation.member}`;
    outcomes.push(
      await compareInputs(comparison, jvm, inputs, ({ passed, failed }) =>
        progress.show(`${name}: ${passed} passed, ${failed} failed`),
      ),
    );
  }
  progress.clear();
  return outcomes;
}

function saveDifferences(outcomes: Outcome[], jdk: Jdk, folder: string): void {
  const suites = outcomes
    .filter(({ failed }) => failed > 0)
    .map(({ operation, allowsUlp, failures }) => ({ operation, allowsUlp, cases: failures }));
  for (const [path, own] of groupByFile(suites))
    writeWhole(join(folder, path), formatVectorFile({ jdk: jdk.version }, own));
}

export async function diff(options: DiffOptions): Promise<number> {
  const { classpath, class: className, jdk, cases, out, seed = Math.floor(Math.random() * 1e9) } = options;
  const reference = await openReference(options);
  let port: Target | undefined;
  try {
    port = await openPort(options);
    const report: Report = {
      outcomes: await compareAll(reference, port, seed, options),
      problems: [],
      notes: [...reference.notes, `Compared with JDK ${reference.jdk.version}, with --seed ${seed}.`],
      rerun: ({ signature }, { id }) =>
        out === undefined
          ? commandLine(['diff'], options, { classpath, class: className, jdk, seed, cases, filter: signature })
          : commandLine(['run', out], options, { filter: id }),
    };
    refuseEmptyRun(report, options);
    if (out !== undefined) saveDifferences(report.outcomes, reference.jdk, out);
    return conclude(report, options);
  } finally {
    port?.close();
    reference.jvm.close();
  }
}
