// `diff` on the classes that java-numerics mirrors, with the catalog's inputs.
import { allowedJdks, DEFAULT_LOCALE, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { catalogInputs, hasVectors, recipeFor } from '../catalog/classes.js';
import { startMirroredJvm } from '../catalog/mirrored-jvm.js';
import { compareInputs } from '../check/compare-inputs.js';
import { throwsAnyOf } from '../check/exceptions.js';
import type { Case } from '../format/vector-file.js';
import type { DiffOptions, DiffRun } from './diff-run.js';

export async function diffMirrored(run: DiffRun, options: DiffOptions): Promise<void> {
  const {
    release,
    filter = [],
    timeout,
    cases,
    ignoreMessages,
    anyOrder,
    inputs,
    arg,
    locale,
    coverage,
    minCoverage,
  } = options;
  for (const [flag, value] of Object.entries({ inputs, arg, locale, coverage, 'min-coverage': minCoverage })) {
    if (value !== undefined) throw new InputError(`--${flag} is for your own class; name one with --class`);
  }
  const [jdk] = allowedJdks(REFERENCE_JDK, options.jdk).sort((a, b) => a.feature - b.feature);
  const { jvm, members, notes, jdk17 } = await startMirroredJvm(jdk, { release, filter, timeout });
  try {
    run.report.notes.push(...notes);
    run.originOf = ({ release }) => ({ jdk: (release && jdk17 ? jdk17 : jdk).version, locale: DEFAULT_LOCALE });
    run.jdk = jdk;
    const port = await run.openPort();
    const isIgnored = (own: Case): boolean => {
      const isDropped = throwsAnyOf(options.ignoreException ?? [], own);
      if (isDropped) run.report.ignored++;
      return isDropped;
    };
    const operations = members.filter(hasVectors);
    for (const operation of operations) {
      const { allowsUlp = false } = recipeFor(operation);
      run.begin(operation, operations.length);
      const comparison = { operation, port, allowsUlp, ignoreMessages, anyOrder };
      const show = run.show.bind(run);
      run.add(
        port.supports(operation)
          ? await compareInputs(comparison, jvm, catalogInputs(operation, run.seed, cases), show, isIgnored)
          : run.unsupported(operation, allowsUlp),
      );
    }
  } finally {
    jvm.close();
  }
}
