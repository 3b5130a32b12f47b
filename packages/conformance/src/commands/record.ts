import { join } from 'node:path';
import type { Target } from '../check/target.js';
import { groupByFile, readText, writeWhole } from '../format/files.js';
import type { Operation } from '../format/operation.js';
import { printable, shortened } from '../format/text.js';
import { type Case, formatVectorFile, type Suite } from '../format/vector-file.js';
import { InputError } from '../input-error.js';
import { parseInputsFile } from '../inputs/inputs-file.js';
import { type Input, inputsFor } from '../inputs/recipe.js';
import { recordCases } from '../jvm/record-suite.js';
import { loadUserClass, type UserClassOptions } from '../jvm/user-class.js';
import { showCall } from '../report/java-source.js';

export interface RecordOptions extends UserClassOptions {
  out: string;
  cases: number;
  seed: number;
  inputs?: string;
}

const REPEATED_CASES = 50;
const UNANSWERED_SHOWN = 3;

function say(line: string): void {
  console.log(printable(line));
}

/** Vectors of a method that reads a clock, a counter or a random source could never pass. */
async function isRepeatable(jvm: Target, operation: Operation, cases: Case[]): Promise<boolean> {
  const sample = cases.slice(-REPEATED_CASES);
  const answers = await jvm.ask(
    operation,
    sample.map(({ args }) => args),
  );
  return answers.every((answer, index) => typeof answer !== 'string' || answer === sample[index].expected);
}

async function recordMethod(jvm: Target, operation: Operation, inputs: Input[]): Promise<Suite[]> {
  const { cases, unanswered } = await recordCases(jvm, operation, inputs);
  if (!(await isRepeatable(jvm, operation, cases))) {
    say(`skipped ${operation.signature}: the same call gave different answers`);
    return [];
  }
  say(
    cases.length > 0
      ? `recorded ${cases.length} of ${operation.signature}`
      : `skipped ${operation.signature}: no call returned`,
  );
  for (const { args, fault } of unanswered.slice(0, UNANSWERED_SHOWN)) {
    say(`  left out ${shortened(showCall(operation, args), 200)}: ${shortened(fault, 200)}`);
  }
  if (unanswered.length > UNANSWERED_SHOWN) say(`  left out ${unanswered.length - UNANSWERED_SHOWN} more`);
  return cases.length > 0 ? [{ operation, allowsUlp: false, cases }] : [];
}

export async function record(options: RecordOptions): Promise<number> {
  const inputsText = options.inputs === undefined ? '' : readText(options.inputs);
  const { jdk, jvm, operations, skipped } = await loadUserClass(options);
  const suites: Suite[] = [];
  try {
    const given = parseInputsFile(inputsText, options.inputs ?? '', operations);
    skipped.forEach(say);
    for (const operation of operations) {
      // Small inputs go first, so that a method that hangs on large ones has given its other cases by then.
      const generated = [...inputsFor(operation, {}, options.seed, options.cases)].sort(
        (a, b) => a.args.join().length - b.args.join().length,
      );
      suites.push(...(await recordMethod(jvm, operation, [...(given.get(operation) ?? []), ...generated])));
    }
  } finally {
    jvm.close();
  }
  if (suites.length === 0)
    throw new InputError(`recorded nothing: no public static method of ${options.class} gave a case`);

  // Nothing is written until all is recorded, so an interruption leaves the last recording as it was.
  const files = groupByFile(suites);
  for (const [path, own] of files) writeWhole(join(options.out, path), formatVectorFile({ jdk: jdk.version }, own));
  const total = suites.reduce((sum, { cases }) => sum + cases.length, 0);
  say(`Wrote ${total} cases from JDK ${jdk.version} to ${files.size} files in ${options.out}.`);
  return 0;
}
